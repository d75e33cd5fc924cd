const tags = (object) =>
  Object.entries(object)
    .flatMap(([name, value]) =>
      [value]
        .flat()
        .map((each) => `<${name}>${typeof each === "object" ? tags(each) : each}</${name}>`),
    )
    .join("\n");

const NONE = "99999999.99";

/** An invented office in Tenerife with solar panels, written with CE3X's habits. */
export const OFFICE = `<?xml version="1.0" encoding="UTF-8"?>
<DatosEnergeticosDelEdificio version="2.1">
${tags({
  IdentificacionEdificio: {
    NombreDelEdificio: "=1+1",
    Direccion: "<![CDATA[Peña & Cía]]>",
    CodigoPostal: "38001",
    ReferenciaCatastral: "0012345E67",
    ZonaClimatica: "alfa3",
    TipoDeEdificio: "LocalUsoTerciario",
    Procedimiento: "CEXv2.3",
  },
  DatosGeneralesyGeometria: { SuperficieHabitable: "100.00", DemandaDiariaACS: NONE },
  DatosEnvolventeTermica: {
    CerramientosOpacos: {
      Elemento: [{ Nombre: "+A1", Superficie: "50.00", Transmitancia: "2.38" }, {}],
    },
  },
  EnergiasRenovables: { Electrica: { Sistema: { EnergiaGeneradaAutoconsumida: "1000.00" } } },
  Demanda: {
    EdificioObjeto: { Global: "40.00", Calefaccion: "0.00", Refrigeracion: "40.00", ACS: NONE },
  },
  Consumo: {
    FactoresdePaso: {
      FinalAEmisiones: { GasNatural: "0.252", ElectricidadPeninsular: "0.776" },
      FinalAPrimariaNoRenovable: { ElectricidadPeninsular: "2.924" },
    },
    EnergiaFinalVectores: {
      GasNatural: { Global: "0.0", ACS: NONE },
      ElectricidadPeninsular: { Global: "55.00", Refrigeracion: "20.00", Iluminacion: "30.00" },
    },
    EnergiaPrimariaNoRenovable: { Global: "131.58", Refrigeracion: "58.48", Iluminacion: "87.72" },
  },
  EmisionesCO2: {
    Global: "34.92",
    Refrigeracion: "15.52",
    Iluminacion: "23.28",
    ConsumoElectrico: "34.92",
  },
  Calificacion: {
    EmisionesCO2: {
      Global: "C",
      Iluminacion: "B",
      EscalaGlobal: { A: "16.00", B: "26.00", C: "40.00", D: "52.00", E: "64.00", F: "80.00" },
    },
  },
  MedidasDeMejora: {
    Medida: {
      Nombre: "LED",
      EmisionesCO2: { Global: "25.00" },
      CalificacionEmisionesCO2: { Global: "B" },
    },
  },
})}
</DatosEnergeticosDelEdificio>
`;
