/** Quadro III.1, under today's names. */
// prettier-ignore
export const MUNICIPALITIES: Readonly<Record<string, readonly string[]>> = {
  "I1-V1": [
    "Almada", "Cascais", "Lourinhã", "Mafra", "Oeiras", "Peniche", "Sesimbra", "Sintra",
    "Torres Vedras",
  ],
  "I1-V2": [
    "Albufeira", "Alcácer do Sal", "Alenquer", "Aljezur", "Amadora", "Arruda dos Vinhos",
    "Azambuja", "Barreiro", "Cartaxo", "Faro", "Grândola", "Lagoa", "Lagos", "Lisboa", "Loulé",
    "Loures", "Odemira", "Olhão", "Palmela", "Portimão", "São Brás de Alportel", "Seixal",
    "Silves", "Sines", "Sobral de Monte Agraço", "Tavira", "Vila do Bispo",
    "Vila Real de Santo António",
  ],
  "I1-V3": [
    "Monchique",
  ],
  "I2-V1": [
    "Águeda", "Albergaria-a-Velha", "Alcobaça", "Amarante", "Arouca", "Aveiro", "Baião",
    "Bombarral", "Caldas da Rainha", "Caminha", "Castelo de Paiva", "Cinfães", "Espinho",
    "Esposende", "Estarreja", "Felgueiras", "Figueira da Foz", "Gondomar", "Ílhavo", "Maia",
    "Marco de Canaveses", "Marinha Grande", "Matosinhos", "Mealhada", "Mira", "Monção",
    "Montemor-o-Velho", "Murtosa", "Nazaré", "Óbidos", "Oliveira de Azeméis",
    "Oliveira de Frades", "Oliveira do Bairro", "Ovar", "Paredes de Coura", "Penafiel", "Pombal",
    "Ponte de Lima", "Póvoa de Varzim", "Resende", "Santa Maria da Feira", "São João da Madeira",
    "São Pedro do Sul", "Setúbal", "Sever do Vouga", "Soure", "Vale de Cambra", "Valença",
    "Valongo", "Viana do Castelo", "Vila do Conde", "Vila Nova de Cerveira", "Vila Nova de Gaia",
    "Vila Verde", "Vouzela",
  ],
  "I2-V2": [
    "Alcanena", "Alcochete", "Anadia", "Barcelos", "Batalha", "Benavente", "Braga", "Cadaval",
    "Coimbra", "Condeixa-a-Nova", "Entroncamento", "Ferreira do Zêzere", "Fundão", "Guimarães",
    "Leiria", "Lousada", "Mesão Frio", "Moita", "Montijo", "Mortágua", "Oleiros", "Ourém",
    "Paços de Ferreira", "Paredes", "Penacova", "Porto", "Porto de Mós", "Rio Maior",
    "Santa Comba Dão", "Santa Marta de Penaguião", "Santarém", "Santiago do Cacém", "Santo Tirso",
    "Sertã", "Tomar", "Tondela", "Torres Novas", "Vila de Rei", "Vila Franca de Xira",
    "Vila Nova da Barquinha", "Vila Nova de Famalicão", "Viseu",
  ],
  "I2-V3": [
    "Abrantes", "Alandroal", "Alcoutim", "Alijó", "Aljustrel", "Almeirim", "Almodôvar",
    "Alpiarça", "Alter do Chão", "Alvito", "Arraiolos", "Arronches", "Avis", "Barrancos", "Beja",
    "Borba", "Campo Maior", "Carrazeda de Ansiães", "Castelo Branco", "Castro Marim",
    "Castro Verde", "Chamusca", "Constância", "Coruche", "Crato", "Cuba", "Elvas", "Estremoz",
    "Évora", "Ferreira do Alentejo", "Fronteira", "Gavião", "Idanha-a-Nova", "Mação", "Mértola",
    "Monforte", "Montemor-o-Novo", "Mora", "Moura", "Mourão", "Nisa", "Ourique", "Penamacor",
    "Peso da Régua", "Ponte de Sor", "Portalegre", "Portel", "Proença-a-Nova", "Redondo",
    "Reguengos de Monsaraz", "Sabrosa", "Salvaterra de Magos", "Sardoal", "Serpa", "Sousel",
    "Vendas Novas", "Viana do Alentejo", "Vidigueira", "Vila Flor", "Vila Velha de Ródão",
    "Vila Viçosa",
  ],
  "I3-V1": [
    "Alvaiázere", "Amares", "Ansião", "Arcos de Valdevez", "Arganil", "Boticas",
    "Cabeceiras de Basto", "Cantanhede", "Carregal do Sal", "Castro Daire", "Celorico da Beira",
    "Celorico de Basto", "Covilhã", "Fafe", "Figueiró dos Vinhos", "Fornos de Algodres", "Góis",
    "Gouveia", "Guarda", "Lousã", "Mangualde", "Manteigas", "Melgaço", "Miranda do Corvo",
    "Mondim de Basto", "Montalegre", "Nelas", "Oliveira do Hospital", "Pampilhosa da Serra",
    "Pedrógão Grande", "Penela", "Ponte da Barca", "Ribeira de Pena", "Seia", "Tábua",
    "Terras de Bouro", "Vieira do Minho", "Vila Nova de Poiares",
  ],
  "I3-V2": [
    "Aguiar da Beira", "Alfândega da Fé", "Almeida", "Armamar", "Belmonte", "Bragança",
    "Castanheira de Pera", "Chaves", "Figueira de Castelo Rodrigo", "Lamego",
    "Macedo de Cavaleiros", "Meda", "Miranda do Douro", "Mogadouro", "Moimenta da Beira",
    "Penalva do Castelo", "Penedono", "Pinhel", "Póvoa de Lanhoso", "Sabugal",
    "São João da Pesqueira", "Sátão", "Sernancelhe", "Tabuaço", "Tarouca", "Trancoso",
    "Vila Nova de Foz Côa", "Vila Nova de Paiva", "Vila Pouca de Aguiar", "Vila Real", "Vimioso",
    "Vinhais",
  ],
  "I3-V3": [
    "Castelo de Vide", "Freixo de Espada à Cinta", "Marvão", "Mirandela", "Murça",
    "Torre de Moncorvo", "Valpaços",
  ],
};

export const PRINTED_AS: Readonly<Record<string, string | undefined>> = {
  "Carrazeda de Ansiães": "Carraceda de Ansiães",
  Ourém: "Vila Nova de Ourém",
  "Santa Maria da Feira": "Feira",
};

/** The table lacks the first two, and is older than the others. */
export const UNLISTED = ["Golegã", "Vagos", "Odivelas", "Trofa", "Vizela"];

/** Printed as I3, on the coast and among I2 neighbours. */
export const DOUBTFUL = "Cantanhede";
