// Fetched on first use: an `import` of either would cost every program start-up time.
export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");
