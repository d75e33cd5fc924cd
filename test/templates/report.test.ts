import { addReport } from "../../templates/report/report";
import { openTemplate } from "../support/templates";

/** The filled cells of each row of the report. */
async function reportOn({ document, workbook }, name?) {
  const sheet = name ?? (await addReport(document));
  const [rows] = await workbook.read([{ sheet, row: 0, column: 0, rows: 3000, columns: 5 }]);
  const filled = rows.map((row) => row.filter((cell) => cell !== null && cell !== ""));
  return { sheet, lines: filled.map((row) => row.join(" | ").replaceAll("\u00a0", "")) };
}

describe("the calculation report", () => {
  test("lists inputs with their origin, then steps with numbers and clauses, down to the class", async () => {
    const { lines } = await reportOn(await openTemplate("pt-reh"));
    const order = [
      /^Dados$/,
      /Altitude.* \| 140 \| m \| introduzido$/,
      /^Cálculo$/,
      /^Hve = 0\.34·Rph,i·Ap·Pd·bve \| 0\.34·0\.4·80\.1·2\.55·1 \| 27\.7787 \| W\/°C \| .*Despacho/,
      /^Resultados$/,
    ].map((pattern) => lines.findIndex((line) => pattern.test(line)));
    expect(order).not.toContain(-1);
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expect(lines.filter((line) => /por omissão$/.test(line))).not.toEqual([]);
    expect(lines.findLast(Boolean)).toMatch(/\| B-$/);
  });

  test("says when the workbook has changed since, and not once it is changed back", async () => {
    const house = await openTemplate("heat-loss", { language: "en" });
    const { sheet } = await reportOn(house);
    const banner = async () => (await reportOn(house, sheet)).lines[2];
    expect(await banner()).toBe("");
    await house.set({ "elements.u[1]": 0.5 });
    expect(await banner()).toMatch(/^Out of date/);
    await house.set({ "elements.u[1]": 0.42 });
    expect(await banner()).toBe("");
  });
});
