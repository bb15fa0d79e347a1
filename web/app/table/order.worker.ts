import { expose } from "comlink";
import { orderOf } from "./order";

expose(orderOf);
