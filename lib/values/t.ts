import { choice } from "./choice";
import { list, map, tuple } from "./collections";
import { date } from "./date";
import { fromDirectory, fromFile } from "./from-files";
import { json } from "./json";
import { bigint, int, number, sized } from "./numbers";
import { path } from "./paths";
import { bytes, duration } from "./quantities";
import { boolean, custom, string, url } from "./scalars";
import { schema } from "./schema";
import { input, output } from "./streams/index";

// The getters load the heavier types only for a program that names them.
/** The value types, for the `type` setting: `@Option({ type: t.int({ min: 1 }) })`. */
export const t = {
  string,
  boolean,
  int,
  /** A whole number from -128 to 127. */
  int8: sized(int, -128, 127),
  /** A whole number from -32768 to 32767. */
  int16: sized(int, -32768, 32767),
  /** A signed 32-bit whole number. */
  int32: sized(int, -(2 ** 31), 2 ** 31 - 1),
  /** A signed 64-bit whole number, as a bigint. */
  int64: sized(bigint, -(2n ** 63n), 2n ** 63n - 1n),
  /** A whole number from 0 to 255. */
  uint8: sized(int, 0, 255),
  /** A whole number from 0 to 65535. */
  uint16: sized(int, 0, 65535),
  /** An unsigned 32-bit whole number. */
  uint32: sized(int, 0, 2 ** 32 - 1),
  /** An unsigned 64-bit whole number, as a bigint. */
  uint64: sized(bigint, 0n, 2n ** 64n - 1n),
  bigint,
  number,
  get duration() {
    return duration;
  },
  get bytes() {
    return bytes;
  },
  url,
  get date() {
    return date;
  },
  get json() {
    return json;
  },
  path,
  input,
  output,
  choice,
  list,
  tuple,
  map,
  get fromFile() {
    return fromFile;
  },
  get fromDirectory() {
    return fromDirectory;
  },
  get schema() {
    return schema;
  },
  custom,
} as const;
