import type { Contract } from "../contract/contract";
import { at } from "../common/lists";
import { commonDivisor } from "../solver/divisors";

/** Every exchange is a multiple of this many TEU-days. None where cycle days have no tidy divisor. */
export function teuDayUnit({ lines, offers }: Contract): number | undefined {
  return commonDivisor(offers.map(({ line }) => at(lines, line).cycleDays));
}
