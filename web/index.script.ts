// The package as one script: it defines <linsets-diagram>, and puts the functions in the global `linsets`.
import { LinsetsDiagram } from "./element/index";
import * as functions from "./index";

Object.assign(globalThis, { linsets: { ...functions, LinsetsDiagram } });
