import { toPdf, toPng } from "../../web/export/browser";

Object.assign(window, { toPdf, toPng });
