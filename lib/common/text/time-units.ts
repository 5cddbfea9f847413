/** The spellings of the units of a duration, as a pattern. Months and years have no fixed length, so they are left out. */
export const TIME_UNITS =
  "(?:nano|micro|milli)?seconds?|[nuµμm]?s(?:ecs?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:(?:ee)?ks?)?";
