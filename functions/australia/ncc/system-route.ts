import type { Step } from "../../formula";

/** The whole-of-system route of fans and pumps: each share is over its allowance when above 0. */
export function powerRatios(
  where: Readonly<Record<"Δp" | "Δpmax" | "η" | "ηmin", number>>,
  step: Step,
): { pressure: number; efficiency: number; power: number } {
  const pressure = step("rp = Δp/Δpmax", where.Δp / where.Δpmax, "", { where });
  const efficiency = step("rη = ηmin/η", where.ηmin / where.η, "", { where });
  const power = step("excess = rp·rη − 1", pressure * efficiency - 1);
  return { pressure: pressure - 1, efficiency: efficiency - 1, power };
}
