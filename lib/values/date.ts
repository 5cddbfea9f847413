import { refuse, refuseExpecting } from "./refusal";
import type { ValueType } from "./value-type";

const ISO_8601 =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?)?$/;

/** An ISO 8601 date, with or without a time. A date alone is midnight UTC; a time with no zone is local. */
export function date(): ValueType<Date> {
  return {
    kind: "date",
    hint: "date",
    constraints: {},
    parse(text) {
      const [, day, time, utc = "", hours, minutes = "00"] = ISO_8601.exec(text.toUpperCase()) ?? [];
      if (!day) refuseExpecting((messages) => messages.aDate);
      const value = new Date(time ? `${day}T${time}${hours ? `${hours}:${minutes}` : utc}` : day);
      // `Date` rolls 30 February over into March.
      const rolledOver = new Date(day).getUTCDate() !== Number(day.slice(-2));
      return rolledOver || Number.isNaN(value.getTime()) ? refuse((messages) => messages.noSuchDate) : value;
    },
    format: (value) => value.toISOString().replace("T00:00:00.000Z", ""),
  };
}
