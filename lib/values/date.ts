import { refuse, refuseExpecting } from "../common/refusal";
import type { ValueType } from "./value-type";

/** An ISO 8601 calendar date, with or without a time. A date alone is midnight UTC; a time with no zone is local. */
export function date(): ValueType<Date> {
  return {
    kind: "date",
    hint: "date",
    constraints: {},
    parse: readDate,
    format: (value) => value.toISOString().replace("T00:00:00.000Z", ""),
  };
}

function readDate(text: string): Date {
  const [, year, , month, day, hour, , minute = "00", second = "00", fraction = "0", zone] =
    /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?:(:?)(\d\d)(?:\6(\d\d)(?:[.,](\d+))?)?)?(?: ?(Z|[+-]\d\d(?::?\d\d)?))?)?$/.exec(
      text.toUpperCase(),
    ) ?? [];
  if (!day) refuseExpecting((messages) => messages.aDate);
  const wholeDay = `${year}-${month}-${day}`;
  const clock = `${wholeDay}T${hour ?? "00"}:${minute}:${second}.${fraction}`;
  const offset = zone?.replace(/(\d\d):?(.*)/, (_, hours, minutes) => `${hours}:${minutes || "00"}`);
  const value = new Date(clock + (offset ?? (hour ? "" : "Z")));
  // `Date` rolls 30 February over into March, and a local time that the clocks skip into the next hour.
  const shown = new Date(`${clock}Z`);
  const isSkipped =
    hour &&
    !zone &&
    (value.getDate() !== shown.getUTCDate() ||
      value.getHours() !== shown.getUTCHours() ||
      value.getMinutes() !== shown.getUTCMinutes());
  if (isSkipped || new Date(wholeDay).getUTCDate() !== Number(day) || Number.isNaN(value.getTime()))
    refuse((messages) => messages.noSuchDate);
  return value;
}
