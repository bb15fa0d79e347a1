declare module "#wasm/linsets-core.mjs" {
  const factory: import("./door").ModuleFactory;
  export default factory;
}

declare module "#wasm/linsets-study.mjs" {
  const factory: import("./door").ModuleFactory;
  export default factory;
}
