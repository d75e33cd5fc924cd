import * as calener from "../../../../functions/spain/calener";
import { meanGains } from "../../../../functions/spain/calener/simulation/year";
import { DEFAULT_CURVES } from "../../../../functions/spain/calener/tables/curves";
import { describeWithData } from "../../../support/needs";
import { rowsOf } from "./hulc-house";

test("the reference's layers reach its U, with the surface resistances that were printed", () => {
  for (const [element, films] of Object.entries({
    wall: 0.17,
    roof: 0.17,
    floor: 0.17,
    party: 0.26,
  })) {
    for (const zone of "ABCDE") {
      const resistance = calener
        .referenceLayers({ element, zone })
        .reduce((total, row) => total + row[3], films);
      expect(1 / resistance).toBeCloseTo(calener.referenceU({ element, zone }), 2);
    }
  }
});

test("the residential profile averages the 4.812 W/m² that HULC prints", () => {
  expect(meanGains({ profile: "residential" })).toBeCloseTo(4.812, 3);
});

describeWithData("every row of CALENER's tables", () => {
  test("profiles", () => {
    const columns = {
      heat: "heat_c",
      cool: "cool_c",
      sensible: "sensible_w_m2",
      latent: "latent_w_m2",
      equipment: "equipment_w_m2",
      ventilation: "ventilation_fraction",
    };
    const rows = rowsOf("calener-profiles.csv");
    expect(rows).toHaveLength(13 * 3 * 24);
    for (const row of rows) {
      const value = (quantity) => calener.profileValue({ ...row, quantity });
      expect(Object.keys(columns).map(value)).toEqual(
        Object.values(columns).map((column) => row[column] ?? "off"),
      );
      expect(value("lighting")).toBe(row.lighting_w_m2 ?? row.lighting_fraction);
      if (row.profile === "residential") expect(value("dhw")).toBe(row.dhw_fraction);
    }
  });

  test("limits", () => {
    for (const { zone, ...row } of rowsOf("lider-limits-opaque.csv")) {
      expect([
        ...["wall", "floor", "roof"].map((element) => calener.referenceU({ element, zone })),
        calener.referenceSkylightFactor({ zone }),
        calener.referencePermeability({ zone }),
      ]).toEqual(Object.values(row));
    }
    for (const row of rowsOf("lider-limits-windows.csv")) {
      for (const [sector, column] of Object.entries({
        N: "n",
        E: "ew",
        W: "ew",
        S: "s",
        SE: "sesw",
        SW: "sesw",
      })) {
        const [window, u] = [
          { zone: row.zone, sector, share: row.window_fraction_max },
          row[`u_${column}`],
        ];
        expect(calener.referenceWindowU(window)).toBe(u);
        expect(
          [5.9, 6].map((gains) => calener.referenceSummerFactor({ ...window, gains })),
        ).toEqual(
          ["low", "high"].map((load) => row[`f_${load}_${column}`] ?? calener.referenceG({ u })),
        );
      }
    }
  });

  test("curves", () => {
    for (const row of rowsOf("calener-curves.csv")) {
      const ranges = ["x1", "x2", "x3"]
        .filter((x) => row[x])
        .map((x) => [row[`${x}_min`], row[`${x}_max`]]);
      expect(DEFAULT_CURVES[row.equipment][row.curve]).toEqual([
        ranges,
        row.coefficients,
        row.exponents,
      ]);
    }
  });

  test("climates", () => {
    for (const row of rowsOf("cte-climate-monthly.csv")) {
      const quantities = ["mean", "max", "min", "sky", "rh", "ghi", "dhi", "wind"];
      expect(quantities.map((quantity) => calener.climate({ ...row, quantity }))).toEqual(
        Object.values({ ...row, rh_percent: row.rh_percent / 100 }).slice(7),
      );
    }
  });

  test("materials and glazings", () => {
    for (const row of rowsOf("lider-materials.csv")) {
      const columns = row.resistance_m2k_w
        ? { resistance: row.resistance_m2k_w }
        : {
            conductivity: row.conductivity_w_mk,
            density: row.density_kg_m3,
            specific_heat: row.specific_heat_j_kgk,
          };
      expect(
        Object.keys(columns).map((property) => calener.material({ material: row.name, property })),
      ).toEqual(Object.values(columns));
    }
    for (const row of rowsOf("lider-glazing.csv").filter(({ kind }) => kind === "glass")) {
      expect(["u", "g"].map((property) => calener.glass({ glass: row.name, property }))).toEqual([
        row.u_w_m2k,
        0.86 * row.shading_coefficient,
      ]);
    }
  });
});
