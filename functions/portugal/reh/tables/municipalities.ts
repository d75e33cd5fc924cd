import { DESPACHO_F } from "../source";
import type { Nuts3 } from "./climate";

export const MUNICIPALITIES_SOURCE = DESPACHO_F.clause("Tabela 01");

/** The two public transcriptions disagree on these. The other one gives this region. */
export const DISPUTED: Readonly<Record<string, Nuts3 | undefined>> = {
  Mora: "Alto Alentejo",
  Sousel: "Alentejo Central",
};

// prettier-ignore
export const MUNICIPALITIES: Readonly<Record<Nuts3, readonly string[]>> = {
  "Minho-Lima": [
    "Arcos de Valdevez", "Caminha", "Melgaço", "Monção", "Paredes de Coura", "Ponte da Barca",
    "Ponte de Lima", "Valença", "Viana do Castelo", "Vila Nova de Cerveira",
  ],
  "Alto Trás-os-Montes": [
    "Alfândega da Fé", "Boticas", "Bragança", "Chaves", "Macedo de Cavaleiros", "Miranda do Douro",
    "Mirandela", "Mogadouro", "Montalegre", "Ribeira de Pena", "Valpaços", "Vila Flor",
    "Vila Pouca de Aguiar", "Vimioso", "Vinhais",
  ],
  "Cávado": [
    "Amares", "Barcelos", "Braga", "Esposende", "Terras de Bouro", "Vila Verde",
  ],
  "Ave": [
    "Cabeceiras de Basto", "Fafe", "Guimarães", "Mondim de Basto", "Póvoa de Lanhoso",
    "Vieira do Minho", "Vila Nova de Famalicão", "Vizela",
  ],
  "Grande Porto": [
    "Espinho", "Gondomar", "Maia", "Matosinhos", "Porto", "Póvoa de Varzim", "Santo Tirso",
    "Trofa", "Valongo", "Vila do Conde", "Vila Nova de Gaia",
  ],
  "Tâmega": [
    "Amarante", "Baião", "Castelo de Paiva", "Celorico de Basto", "Cinfães", "Felgueiras",
    "Lousada", "Marco de Canaveses", "Paços de Ferreira", "Paredes", "Penafiel", "Resende",
  ],
  "Douro": [
    "Alijó", "Armamar", "Carrazeda de Ansiães", "Freixo de Espada à Cinta", "Lamego", "Mesão Frio",
    "Moimenta da Beira", "Murça", "Penedono", "Peso da Régua", "Sabrosa",
    "Santa Marta de Penaguião", "São João da Pesqueira", "Sernancelhe", "Tabuaço", "Tarouca",
    "Torre de Moncorvo", "Vila Nova de Foz Côa", "Vila Real",
  ],
  "Entre Douro e Vouga": [
    "Arouca", "Oliveira de Azeméis", "Santa Maria da Feira", "São João da Madeira",
    "Vale de Cambra",
  ],
  "Baixo Vouga": [
    "Águeda", "Albergaria-a-Velha", "Anadia", "Aveiro", "Estarreja", "Ílhavo", "Murtosa",
    "Oliveira do Bairro", "Ovar", "Sever do Vouga", "Vagos",
  ],
  "Baixo Mondego": [
    "Cantanhede", "Coimbra", "Condeixa-a-Nova", "Figueira da Foz", "Mealhada", "Mira",
    "Montemor-o-Velho", "Mortágua", "Penacova", "Soure",
  ],
  "Beira Interior Norte": [
    "Almeida", "Celorico da Beira", "Figueira de Castelo Rodrigo", "Guarda", "Manteigas", "Mêda",
    "Pinhel", "Sabugal", "Trancoso",
  ],
  "Beira Interior Sul": [
    "Castelo Branco", "Idanha-a-Nova", "Penamacor", "Vila Velha de Ródão",
  ],
  "Cova da Beira": [
    "Belmonte", "Covilhã", "Fundão",
  ],
  "Serra da Estrela": [
    "Fornos de Algodres", "Gouveia", "Seia",
  ],
  "Dão-Lafões": [
    "Aguiar da Beira", "Carregal do Sal", "Castro Daire", "Mangualde", "Nelas",
    "Oliveira de Frades", "Penalva do Castelo", "Santa Comba Dão", "São Pedro do Sul", "Sátão",
    "Tondela", "Vila Nova de Paiva", "Viseu", "Vouzela",
  ],
  "Pinhal Interior Norte": [
    "Alvaiázere", "Ansião", "Arganil", "Castanheira de Pera", "Figueiró dos Vinhos", "Góis",
    "Lousã", "Miranda do Corvo", "Oliveira do Hospital", "Pampilhosa da Serra", "Pedrógão Grande",
    "Penela", "Tábua", "Vila Nova de Poiares",
  ],
  "Pinhal Interior Sul": [
    "Oleiros", "Proença-a-Nova", "Sertã", "Vila de Rei",
  ],
  "Pinhal Litoral": [
    "Batalha", "Leiria", "Marinha Grande", "Pombal", "Porto de Mós",
  ],
  "Oeste": [
    "Alcobaça", "Alenquer", "Arruda dos Vinhos", "Bombarral", "Cadaval", "Caldas da Rainha",
    "Lourinhã", "Nazaré", "Óbidos", "Peniche", "Sobral de Monte Agraço", "Torres Vedras",
  ],
  "Médio Tejo": [
    "Abrantes", "Alcanena", "Constância", "Entroncamento", "Ferreira do Zêzere", "Mação", "Ourém",
    "Sardoal", "Tomar", "Torres Novas", "Vila Nova da Barquinha",
  ],
  "Lezíria do Tejo": [
    "Almeirim", "Alpiarça", "Azambuja", "Benavente", "Cartaxo", "Chamusca", "Coruche", "Golegã",
    "Rio Maior", "Salvaterra de Magos", "Santarém",
  ],
  "Grande Lisboa": [
    "Amadora", "Cascais", "Lisboa", "Loures", "Mafra", "Odivelas", "Oeiras", "Sintra",
    "Vila Franca de Xira",
  ],
  "Península de Setúbal": [
    "Alcochete", "Almada", "Barreiro", "Moita", "Montijo", "Palmela", "Seixal", "Sesimbra",
    "Setúbal",
  ],
  "Alto Alentejo": [
    "Alter do Chão", "Arronches", "Avis", "Campo Maior", "Castelo de Vide", "Crato", "Elvas",
    "Fronteira", "Gavião", "Marvão", "Monforte", "Nisa", "Ponte de Sor", "Portalegre", "Sousel",
  ],
  "Alentejo Central": [
    "Alandroal", "Arraiolos", "Borba", "Estremoz", "Évora", "Montemor-o-Novo", "Mora", "Mourão",
    "Portel", "Redondo", "Reguengos de Monsaraz", "Vendas Novas", "Viana do Alentejo",
    "Vila Viçosa",
  ],
  "Alentejo Litoral": [
    "Alcácer do Sal", "Grândola", "Odemira", "Santiago do Cacém", "Sines",
  ],
  "Baixo Alentejo": [
    "Aljustrel", "Almodôvar", "Alvito", "Barrancos", "Beja", "Castro Verde", "Cuba",
    "Ferreira do Alentejo", "Mértola", "Moura", "Ourique", "Serpa", "Vidigueira",
  ],
  "Algarve": [
    "Albufeira", "Alcoutim", "Aljezur", "Castro Marim", "Faro", "Lagoa (Algarve)", "Lagos",
    "Loulé", "Monchique", "Olhão", "Portimão", "São Brás de Alportel", "Silves", "Tavira",
    "Vila do Bispo", "Vila Real de Santo António",
  ],
  "Açores": [
    "Angra do Heroísmo", "Calheta (Açores)", "Corvo", "Horta", "Lagoa (Açores)",
    "Lajes das Flores", "Lajes do Pico", "Madalena", "Nordeste", "Ponta Delgada", "Povoação",
    "Praia da Vitória", "Ribeira Grande", "Santa Cruz da Graciosa", "Santa Cruz das Flores",
    "São Roque do Pico", "Velas", "Vila do Porto", "Vila Franca do Campo",
  ],
  "Madeira": [
    "Calheta (Madeira)", "Câmara de Lobos", "Funchal", "Machico", "Ponta do Sol", "Porto Moniz",
    "Porto Santo", "Ribeira Brava", "Santa Cruz", "Santana", "São Vicente",
  ],
};
