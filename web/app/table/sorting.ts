import { wrap } from "comlink";
import { orderOf } from "./order";
import OrderWorker from "./order.worker?worker&inline";
import type { Table } from "./table";

/** More rows than this take long enough to sort that the page would stutter. */
const mostInPage = 10_000;

/** The order in which one table's rows are shown. */
export class Sorting {
  by?: { column: number; descending: boolean };
  order?: Uint32Array;
  private worker?: Worker;

  constructor(
    readonly table: Table,
    private readonly changed: () => void,
  ) {}

  get busy(): boolean {
    return this.worker !== undefined;
  }

  /** Sorts by a column, or reverses the order if it is sorted by that one. */
  async toggle(column: number): Promise<void> {
    const { table } = this;
    const descending =
      this.by?.column === column ? !this.by.descending : Boolean(table.columns[column]?.largestFirst);
    const cells = Array.from({ length: table.length }, (_, row) =>
      String(table.value?.(row, column) ?? table.cell(row, column)),
    );
    this.stop();
    this.by = { column, descending };
    if (cells.length > mostInPage) this.worker = new OrderWorker();
    this.changed();
    this.order = await (this.worker ? wrap<typeof orderOf>(this.worker) : orderOf)(cells, descending);
    this.stop();
    this.changed();
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
