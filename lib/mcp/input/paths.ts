/** The places that a call may not name: the server's own streams, and the files that its settings come from. */
import { fstatSync, realpathSync, statSync, type Stats } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { quote } from "../../common/escape";
import { filesBelow } from "../../common/files/read";
import { orUndefined } from "../../common/or-undefined";
import { refuse } from "../../common/refusal";
import { literalPattern } from "../../docs/literal-pattern";
import type { Plugin, ValueContext, ValueType } from "../../index";
import { locate, type Provisions } from "../../seam/index";
import type { Wording } from "../messages";

/** Throws a refusal if the text is a path that a call must not give to this type. */
export type PathGuard = (type: ValueType, text: string, context: ValueContext | undefined) => void;

/** `places` are where plugins look for files. */
export function pathGuardOf(
  all: readonly Provisions[],
  places: readonly NonNullable<Plugin["files"]>[],
  messages: Wording,
): PathGuard {
  const secretFiles = [...new Set(all.flatMap((provisions) => provisions.secretFiles))];
  const settingsFiles = [...new Set([...secretFiles, ...all.flatMap(({ files }) => files)])];
  const patterns = places.flatMap(({ paths }) => paths.map(patternOf));
  // A file with no format holds variables, as `.env` does, and any of them may be another program's secret.
  const variablePatterns = places.flatMap(({ paths, formats }) => (formats ? [] : paths.map(patternOf)));

  function check(path: string, shown: string, isWritten: boolean): void {
    const stats = orUndefined(() => statSync(path));
    const real = orUndefined(() => realpathSync.native(path)) ?? path;
    if (stats && path !== devNull && !isOrdinary(real, stats))
      refuse(() => messages.notOrdinary(quote(shown)));
    // By identity, since a file may have other names; and at each call, since it may have been replaced.
    const isKnown = (isWritten ? settingsFiles : secretFiles).some((file) =>
      isSame(stats, () => statSync(file)),
    );
    // A file that is not there yet would be read by the next call.
    const isLookedFor = (isWritten ? patterns : variablePatterns).some(
      (pattern) => pattern.test(path) || pattern.test(real),
    );
    if (isKnown || isLookedFor) refuse(() => messages.settingsFile(quote(shown)));
  }

  return ({ kind, constraints: { stream } }, text, context) => {
    if (kind !== "path" && kind !== "fromFile" && kind !== "fromDirectory") return;
    if (text === "-" && stream === "input") refuse(() => messages.noStdin);
    if (text === "-" && stream === "output") return;
    const path = locate(text, context);
    check(path, text, stream === "output");
    const below = kind === "fromDirectory" ? orUndefined(() => filesBelow(path, text)) : undefined;
    for (const name of below ?? []) check(join(path, name), join(text, name), false);
  };
}

/** A pipe or a device can block the server or be its connection, and `/proc` holds its words and variables. */
const isOrdinary = (real: string, stats: Stats): boolean =>
  (stats.isFile() || stats.isDirectory()) &&
  !/^\/proc(\/|$)/.test(real) &&
  ![0, 1, 2].some((descriptor) => isSame(stats, () => fstatSync(descriptor)));

function isSame(stats: Stats | undefined, statOther: () => Stats): boolean {
  const other = stats && orUndefined(statOther);
  return !!other && other.dev === stats.dev && other.ino === stats.ino;
}

/** Matches in any folder, since `~`, a variable or `.` may each stand for several. */
function patternOf(place: string): RegExp {
  const steps = place.replace(/^(~|\$\w+|\.\.?)?[\\/]| \(.*\)$/g, "").split(/[\\/]/);
  const source = steps.map(literalPattern).join("[\\\\/]");
  return new RegExp(`[\\\\/]${source.replace(/(\\\*|<VARIABLE>)$/, "[^\\\\/]+")}$`, "i");
}
