import { type CallOptions, type ErrorKind, LinsetsError, noMemoryToStart } from "./engine";

type Callback = (pointer: number, size: number) => void;

interface Module {
  HEAPU8: Uint8Array;
  onAnswer: Callback;
  onProgress: Callback;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _linsets_call(request: number, requestSize: number, bytes: number, byteCount: number): void;
}

/** What Emscripten's glue exports. */
export type ModuleFactory = (settings: {
  instantiateWasm: (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ) => object;
  printErr: () => void;
}) => Promise<Module>;

type Answer<Result> = { result: Result } | { error: { kind: ErrorKind; message: string } };

/** Of the 2 GB that wasm/CMakeLists.txt allows. */
const nearlyAllMemory = 1.9e9;

function outOfMemory(): LinsetsError {
  return new LinsetsError("memory", "There is not enough memory for this. Try fewer sets or a smaller file.");
}

/**
 * JSON writes NaN and Infinity as null, which the core takes for an option that is not given. As text they
 * are refused by name. Options lie at most `depth` objects deep.
 */
function withFiniteNumbers(values: object, depth: number): object {
  const entries = Object.entries(values).map(([key, value]) => {
    if (typeof value === "number" && !Number.isFinite(value)) return [key, String(value)];
    const nested = depth > 1 && value?.constructor === Object;
    return [key, nested ? withFiniteNumbers(value, depth - 1) : value];
  });
  return Object.fromEntries(entries);
}

/** One wasm instance. A call blocks its thread until it is done. */
export class WasmCore {
  private constructor(private readonly module: Module) {}

  static async open(factory: ModuleFactory, wasmBinary: Uint8Array | ArrayBuffer): Promise<WasmCore> {
    // Left to the glue, a failure to instantiate becomes an abort with Emscripten's own words.
    const module = await new Promise<Module>((resolve, reject) => {
      factory({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(wasmBinary as BufferSource, imports)
            .then(({ instance }) => receive(instance))
            .catch((cause) => reject(/memory/i.test(String(cause)) ? noMemoryToStart() : cause));
          return {};
        },
        // Whatever the glue would print is thrown as well.
        printErr: () => {},
      }).then(resolve, reject);
    });
    return new WasmCore(module);
  }

  /** The size of the instance's memory, which never shrinks. */
  get memoryBytes(): number {
    return this.module.HEAPU8.length;
  }

  /** Throws a LinsetsError for a described failure. After "memory" or any other error, open a new core. */
  call<Result, Report = unknown>(op: string, request: object, options: CallOptions<Report> = {}): Result {
    const answer: Answer<Result> = JSON.parse(this.callForJson(op, request, options));
    if ("error" in answer) throw new LinsetsError(answer.error.kind, answer.error.message);
    return answer.result;
  }

  /** The result or a described failure as JSON text, which goes to another thread faster than its value would. */
  callForJson<Report = unknown>(op: string, request: object, options: CallOptions<Report> = {}): string {
    const { module } = this;
    const { bytes = new Uint8Array(), onProgress } = options;
    const fields = { ...withFiniteNumbers(request, 2), op, progress: Boolean(onProgress) };
    const text = new TextEncoder().encode(JSON.stringify(fields));
    const pointer = module._malloc(text.length + bytes.length) >>> 0;
    if (pointer === 0) throw outOfMemory();
    module.HEAPU8.set(text, pointer);
    module.HEAPU8.set(bytes, pointer + text.length);

    // An exception must not unwind through the core's frames, so a listener's is kept until the call ends.
    const thrown: unknown[] = [];
    const listen = (receive: (json: string) => void): Callback => {
      return (start, size) => {
        try {
          receive(new TextDecoder().decode(module.HEAPU8.subarray(start, start + size)));
        } catch (error) {
          thrown.push(error);
        }
      };
    };
    let answer = "";
    module.onProgress = listen((json) => onProgress?.(JSON.parse(json)));
    module.onAnswer = listen((json) => {
      answer = json;
    });
    try {
      module._linsets_call(pointer, text.length, pointer + text.length, bytes.length);
    } catch (trap) {
      // With no byte left the core cannot even unwind, since freeing JSON allocates, and so it traps.
      throw this.memoryBytes > nearlyAllMemory ? outOfMemory() : trap;
    }
    module._free(pointer);
    if (thrown.length > 0) throw thrown[0];
    return answer;
  }
}
