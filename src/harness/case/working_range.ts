/** Finds the part of a parameter's range that is accepted, so that a refusal can name it. */
import type { Parameter } from "../../experiment/parameters.ts";

export interface Range {
  min: number;
  max: number;
  /** Whether any of the parameter's whole range is refused. */
  narrowed: boolean;
  /** The accepted whole numbers, if some between `min` and `max` are not. */
  only?: number[];
}

/** The significant digits of an end that was found by bisection. */
const DIGITS = 4;
/** Up to this many whole numbers are tried one by one. */
const FEW = 32;

/** The accepted value of `DIGITS` digits that is nearest to `end`, on the way from `own`. */
function lastAccepted(own: number, end: number, integer: boolean, accepts: (value: number) => boolean): number {
  if (accepts(end)) return end;
  let good = own;
  let bad = end;
  for (let pass = 0; pass < 40; pass++) {
    const middle = integer ? Math.round((good + bad) / 2) : Number(((good + bad) / 2).toPrecision(DIGITS));
    if (!((middle - good) * (bad - middle) > 0)) break;
    if (accepts(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * The accepted values round `own`, which are taken to have no holes unless they are a few whole numbers. Nothing, if
 * the parameter lacks limits or `own` is refused.
 */
export function acceptedRange(spec: Parameter, own: number, accepts: (value: number) => boolean): Range | undefined {
  const { min: least, max: greatest, integer = false } = spec;
  if (least === undefined || greatest === undefined || spec.choices || spec.powerOfTwo || !accepts(own)) return;
  if (integer && greatest - least < FEW) {
    const all = Array.from({ length: greatest - least + 1 }, (_, i) => least + i);
    const only = all.filter(accepts);
    const [min, max] = [Math.min(...only), Math.max(...only)];
    return { min, max, narrowed: only.length < all.length, ...only.length <= max - min && { only } };
  }
  const [min, max] = [least, greatest].map((end) => lastAccepted(own, end, integer, accepts));
  return { min, max, narrowed: min !== least || max !== greatest };
}

/** Such as "from 0.1 to 0.4". */
export function describeRange({ min, max, only }: Range): string {
  if (only) return `${only.slice(0, -1).join(", ")} or ${max}`;
  return min === max ? `only ${min}` : `from ${min} to ${max}`;
}
