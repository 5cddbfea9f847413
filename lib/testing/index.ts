export { invoke } from "./invoke";
export { verify } from "./verify";

export type { Invocation, TestIo } from "./invoke";
