/** What modellers call their columns. */

/** Lower case, without blanks and joining marks. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_=-]/g, "");
}

const whole = (...choices: string[]): RegExp => new RegExp(`^(?:${choices.join("|")})$`);
const letters = (name: string): string => plain(name.replace(/[[(].*?[\])]/g, "")).replace(/[.*']/g, "");

const COUNTER = whole(
  "|#|[ijkn]|no|nr|num|number|id|idx|index|unnamed:?\\d*|row|rec|record|sample|frame|part|cycle|count|counter",
  "(?:n|i|t|time)?(?:step|it|iter|iteration)s?(?:no|nr|num|number|index|count)?|nt|time(?:index|level)",
);
const LABEL = whole(
  "(?:wave)?(?:gauge|gage|station|stn|sta|probe|sensor|point|location|loc|site|wg|channel)s?(?:id|name|no|nr|num|number)?s?",
  "ids?|names?|labels?|variable|series|key",
);
const SURFACE = whole(
  "eta|η|zeta|ζ|zs|pointzs|stage|watlev|watl|wl|wse|wsel|ssh|swlz|hz|fse|fs",
  "(?:free|water|sea)?surf(?:ace)?(?:elev(?:ation)?|level|height|displacement)?|water(?:level|elev(?:ation)?)|sealevel",
);
/** These mean the surface unless something else in the file does. ANUGA's `elevation` is the bed. */
const MAYBE_SURFACE = whole("elev(?:ation)?|level|values?|z");
const OTHER_FIELD = whole(
  "[uvwxyq]|[uvwq][xyz]|h[uv]|[uv]h|[xy]p|[xyz]?(?:vel\\w*|mom\\w*)|speed|flux|discharge|press\\w*|lon\\w*|lat\\w*",
  "\\w*depth|bed\\w*|bot\\w*|zb|topo\\w*|bathy\\w*|hours|dt|cfl|mass|volume|energy",
);
const RUNUP = "(?:max(?:imum)?)?(?:r|ru|runup)(?:max|height|level|elev(?:ation)?)?";
const POSITION = "distance|dist|position|pos";

/** The usual other names of the cases' columns. */
const SYNONYMS: Record<string, RegExp> = {
  t: whole("time|tsec|simtime"),
  x: whole(POSITION, "xp|xpos|xcoord\\w*|crossshore\\w*|chainage"),
  y: whole("yp|ypos|ycoord\\w*|alongshore\\w*"),
  angle: whole("theta|θ|phi|φ|alpha|ang|azimuth|direction|dir|deg|degrees?|rad|radians?|polarangle"),
  runup: whole(RUNUP, "zmax|etamax|maxeta"),
  height: whole("h|waveheight|hwave"),
  level: whole("mwl|setup|mean(?:water)?level|meaneta|etamean|etabar|shoreline\\w*", RUNUP),
  phi: whole("φ|potential"),
  period: whole("tp"),
  speed: whole("c|celerity|phasespeed"),
  amplitude: whole("a|amp"),
  reflection: whole("r|kr|cr|reflectioncoefficient"),
  transmission: whole("t|kt|ct|transmissioncoefficient"),
  re: whole("real"),
  im: whole("imag(?:inary)?"),
};

/** Whether a name is plainly that of time. */
export function isTimeName(name: string): boolean {
  return /^(t|time|tsec)$/i.test(name);
}

/** Whether a name may be that of a clock, such as "sim_time" or "Zeit". */
export function mayBeTimeName(name: string): boolean {
  return /time|^t(?:$|[\d._ -]|sec)|[._ -]t$|^(?:date|zeit|temps|tiempo|tempo|tijd|elapsed|clock|stamp)/i.test(name);
}

/** Whether a column of this name may count rows or steps. One with no name may. */
export function isCounterName(name: string): boolean {
  return COUNTER.test(letters(name));
}

/** Whether a column of this name may say which gauge each row belongs to. */
export function isLabelName(name: string): boolean {
  return LABEL.test(letters(name));
}

/** 2 for a name of the water's surface, 1 for one that may be, −1 for another field's, and 0 for any other. */
export function surfaceRank(name: string): number {
  const word = letters(name);
  return SURFACE.test(word) ? 2 : MAYBE_SURFACE.test(word) ? 1 : OTHER_FIELD.test(word) ? -1 : 0;
}

/** The one of a case's columns for which `name` is a usual other name. */
export function bySynonym(name: string, columns: readonly string[]): string | undefined {
  const word = letters(name);
  return columns.find((column) =>
    (Object.hasOwn(SYNONYMS, column) && SYNONYMS[column].test(word)) ||
    ((column === "eta" || column === "level") && surfaceRank(name) > 0)
  );
}
