/**
 * Every municipality, with its zone of NBR 15220-3:2005 and the stations that the official INI
 * calculator assigns to it. A line is: state, zone, station of the INI-C network, station of the
 * temperature table, and the names that share them.
 */
export const MUNICIPALITIES = `AC,8,0,0,Feijó,Tarauacá
AC,8,1,1,Assis Brasil,Manoel Urbano,Santa Rosa do Purus
AC,8,2,2,Cruzeiro do Sul,Jordão,Marechal Thaumaturgo,Mâncio Lima,Porto Walter,Rodrigues Alves
AC,8,3,3,Acrelândia,Brasiléia,Bujari,Capixaba,Epitaciolândia,Plácido de Castro,Porto Acre,Rio Branco,Sena Madureira,Senador Guiomard,Xapuri
AL,5,51,51,Delmiro Gouveia,Pariconha
AL,5,252,252,Água Branca
AL,8,4,4,Arapiraca,Campo Alegre,Craíbas,Feira Grande,Girau do Ponciano,Igaci,Jaramataia,Junqueiro,Lagoa da Canoa,Major Isidoro,Maribondo,Monteirópolis,Olivença,Palestina,São Sebastião,Tanque d'Arca,Taquarana,Viçosa
AL,8,5,5,Anadia,Boca da Mata,Campo Grande,Jequiá da Praia,Limoeiro de Anadia,Olho d'Água Grande,Teotônio Vilela
AL,8,6,6,Atalaia,Barra de São Miguel,Branquinha,Cajueiro,Capela,Coqueiro Seco,Flexeiras,Joaquim Gomes,Marechal Deodoro,Murici,Rio Largo,Roteiro,Santa Luzia do Norte,São Miguel dos Campos
AL,8,7,7,Belém,Cacimbinhas,Carneiros,Coité do Nóia,Dois Riachos,Estrela de Alagoas,Maravilha,Minador do Negrão,Olho d'Água das Flores,Palmeira dos Índios,Paulo Jacinto,Pindoba,Poço das Trincheiras,Quebrangulo,Santana do Ipanema,Santana do Mundaú,Senador Rui Palmeira,São José da Laje,São José da Tapera
AL,8,8,8,Batalha,Belo Monte,Jacaré dos Homens,Piranhas,Pão de Açúcar,Traipu
AL,8,9,6,Maceió
AL,8,9,9,Barra de Santo Antônio,Jacuípe,Japaratinga,Jundiá,Maragogi,Matriz de Camaragibe,Paripueira,Passo de Camaragibe,Pilar,Porto Calvo,Porto de Pedras,Satuba,São Luís do Quitunde,São Miguel dos Milagres
AL,8,51,51,Canapi,Olho d'Água do Casado
AL,8,247,247,Mata Grande
AL,8,249,249,Chã Preta,Ibateguara,Mar Vermelho
AL,8,252,252,Inhapi,Ouro Branco
AL,8,253,253,Campestre,Colônia Leopoldina,Messias,Novo Lino,União dos Palmares
AL,8,372,5,Coruripe
AL,8,372,372,Feliz Deserto,Igreja Nova,Penedo,Piaçabuçu,Porto Real do Colégio,São Brás
AM,8,0,0,Atalaia do Norte,Benjamin Constant,Eirunepé,Envira,Itamarati,São Paulo de Olivença,Tabatinga
AM,8,2,2,Guajará,Ipixuna
AM,8,3,3,Boca do Acre,Pauini
AM,8,10,10,Autazes,Borba,Nova Olinda do Norte
AM,8,11,11,Barcelos,Japurá,Maraã,Santa Isabel do Rio Negro,São Gabriel da Cachoeira
AM,8,12,12,Alvarães,Amaturá,Carauari,Coari,Codajás,Fonte Boa,Juruá,Jutaí,Santo Antônio do Içá,Tapauá,Tefé,Tonantins,Uarini
AM,8,13,13,Apuí,Canutama,Humaitá,Lábrea,Manicoré
AM,8,14,14,Itacoatiara,Silves,Urucurituba
AM,8,15,15,Anamã,Anori,Beruri,Caapiranga,Careiro,Manacapuru,Manaquiri,Novo Airão,Novo Aripuanã
AM,8,16,16,Careiro da Várzea,Iranduba,Manaus,Rio Preto da Eva
AM,8,17,17,Boa Vista do Ramos,Maués
AM,8,18,18,Barreirinha,Nhamundá,Parintins
AM,8,19,19,Presidente Figueiredo
AM,8,20,20,Itapiranga,São Sebastião do Uatumã,Urucará
AP,8,21,21,Itaubal,Laranjal do Jari,Macapá,Mazagão,Santana,Vitória do Jari
AP,8,22,22,Oiapoque
AP,8,23,21,Porto Grande
AP,8,23,23,Ferreira Gomes,Pedra Branca do Amapari,Serra do Navio
AP,8,24,24,Amapá,Calçoene,Cutias,Pracuúba,Tartarugalzinho
BA,5,25,25,Cravolândia,Irajuba,Jiquiriçá,Lafaiete Coutinho,Nova Itarana,Santa Inês,Ubaíra
BA,5,30,30,Anagé,Brumado,Caetanos,Caraíbas,Maetinga,Malhada de Pedras,Mirante,Tremedal
BA,5,36,36,Ourolândia
BA,5,39,39,Abaíra,Lagoa Real,Rio do Antônio,Érico Cardoso
BA,5,43,36,Umburanas
BA,5,43,43,América Dourada,Bonito,Cafarnaum,Canarana,Iraquara,João Dourado,Lapão,Mirangaba,Morro do Chapéu,Mulungu do Morro,Novo Horizonte,Seabra,Souto Soares,Tapiramutá,Várzea Nova
BA,5,44,44,Marcionílio Souza
BA,5,45,45,Caatiba,Itambé,Itapetinga,Macarani,Maiquinique
BA,5,46,46,Iramaia,Itaquara,Itiruçu,Jaguaquara,Lajedo do Tabocal,Planaltino
BA,5,47,47,Piritiba
BA,5,48,48,Lajedinho,Utinga,Wagner
BA,5,52,52,Piatã
BA,5,63,63,Barra do Choça,Belo Campo,Maracás,Vitória da Conquista
BA,5,124,124,Aracatu,Cândido Sales,Encruzilhada,Presidente Jânio Quadros,Ribeirão do Largo
BA,5,139,139,Piripá
BA,5,250,250,Rodelas
BA,6,26,26,Barra,Morpará,Xique-Xique
BA,6,27,27,Angical,Cotegipe,Riachão das Neves,São Desidério
BA,6,29,29,Bom Jesus da Lapa,Feira da Mata,Ibipitanga,Santa Maria da Vitória,Serra Dourada,Serra do Ramalho,São Félix do Coribe
BA,6,30,30,Dom Basílio,Ituaçu,Jussiape,Livramento de Nossa Senhora,Mortugaba,Tanhaçu
BA,6,31,31,Buritirama,Mansidão
BA,6,34,34,Baianópolis,Brejolândia,Canápolis,Catolândia,Coribe,Correntina,Cristópolis,Jaborandi,Santana,Tabocas do Brejo Velho,Wanderley
BA,6,36,36,Jussara,Uibaí
BA,6,37,37,Cansanção,Monte Santo
BA,6,39,39,Boquira,Botuporã,Caculé,Candiba,Caturama,Guanambi,Ibiassucê,Igaporã,Macaúbas,Matina,Paramirim,Riacho de Santana,Rio do Pires,Sebastião Laranjeiras
BA,6,40,40,Muquém de São Francisco,Oliveira dos Brejinhos
BA,6,43,43,Barra do Mendes,Barro Alto,Brotas de Macaúbas,Central,Ibipeba,Ibitiara,Ibititá,Ipupiara,Irecê,Presidente Dutra,São Gabriel
BA,6,44,44,Contendas do Sincorá
BA,6,52,52,Gentio do Ouro
BA,6,54,54,Quijingue
BA,6,57,57,Formosa do Rio Preto,Santa Rita de Cássia
BA,6,60,60,Andorinha,Uauá
BA,6,63,63,Barra da Estiva,Ibicoara,Rio de Contas,Tanque Novo
BA,6,124,124,Condeúba,Cordeiros
BA,6,139,139,Guajeru,Pindaí,Urandi
BA,6,151,151,Carinhanha,Malhada
BA,6,152,152,Cocos,Iuiú
BA,6,161,161,Caetité,Jacaraci,Licínio de Almeida,Palmas de Monte Alto
BA,6,260,260,Itaguaçu da Bahia
BA,7,27,27,Barreiras
BA,7,29,29,Sítio do Mato
BA,7,37,37,Euclides da Cunha
BA,7,40,40,Ibotirama,Paratinga
BA,7,47,47,Antônio Gonçalves,Pindobaçu
BA,7,51,51,Glória,Paulo Afonso
BA,7,54,54,Itiúba
BA,7,55,55,Pilão Arcado,Remanso,Sento Sé
BA,7,58,58,Campo Formoso,Jaguarari,Senhor do Bonfim
BA,7,60,60,Canudos
BA,7,248,248,Abaré,Curaçá
BA,7,254,254,Casa Nova,Juazeiro,Sobradinho
BA,7,272,272,Campo Alegre de Lourdes
BA,8,25,25,Amargosa,Elísio Medrado,Milagres,Nova Ibiá
BA,8,28,28,Belmonte,Itagimirim,Itapebi
BA,8,30,30,Bom Jesus da Serra
BA,8,32,32,Alcobaça,Caravelas,Mucuri,Nova Viçosa,Prado
BA,8,33,33,Cardeal da Silva,Conde,Itanagra
BA,8,35,35,Antônio Cardoso,Cabaceiras do Paraguaçu,Castro Alves,Conceição da Feira,Conceição do Almeida,Cruz das Almas,Dom Macedo Costa,Governador Mangabeira,Laje,Muritiba,Mutuípe,Rafael Jambeiro,Santa Teresinha,Santo Antônio de Jesus,Santo Estêvão,Sapeaçu,São Felipe,São Miguel das Matas,Varzedo
BA,8,37,37,Antas,Cícero Dantas,Novo Triunfo
BA,8,38,38,Alagoinhas,Amélia Rodrigues,Anguera,Araçás,Biritinga,Candeal,Conceição do Jacuípe,Coração de Maria,Feira de Santana,Ipecaetá,Irará,Pedrão,Riachão do Jacuípe,Santanópolis,Sátiro Dias,São Gonçalo dos Campos,Tanquinho
BA,8,41,41,Aurelino Leal,Barro Preto,Buerarema,Ilhéus,Itabuna,Itajuípe,Itapé,Ubaitaba,Uruçuca
BA,8,42,42,Aiquara,Apuarema,Barra do Rocha,Coaraci,Dário Meira,Floresta Azul,Gandu,Gongogi,Ibicaraí,Ibirapitanga,Ibirataia,Ipiaú,Itagibá,Itamari,Itapitanga,Jequié,Jitaúna,Piraí do Norte,Presidente Tancredo Neves,Teolândia,Ubatã,Wenceslau Guimarães
BA,8,43,43,Boninal,Palmeiras
BA,8,44,44,Boa Vista do Tupim,Iaçu,Itaberaba,Itaeté,Itatim
BA,8,45,45,Almadina,Firmino Alves,Ibicuí,Iguaí,Itagi,Itarantim,Itororó,Jussari,Manoel Vitorino,Nova Canaã,Santa Cruz da Vitória
BA,8,46,46,Boa Nova,Brejões,Poções,Terra Nova
BA,8,47,47,Caldeirão Grande,Capim Grosso,Caém,Filadélfia,Jacobina,Mairi,Miguel Calmon,Mundo Novo,Quixabeira,Serrolândia,Várzea da Roça,Várzea do Poço
BA,8,48,48,Andaraí,Ibiquera,Lençóis,Nova Redenção
BA,8,49,49,Baixa Grande,Capela do Alto Alegre,Ipirá,Macajuba,Ruy Barbosa
BA,8,50,50,Camamu,Igrapiúna,Itacaré,Ituberá,Maraú
BA,8,51,51,Jeremoabo,Santa Brígida
BA,8,53,53,Eunápolis,Itabela,Itamaraju,Porto Seguro,Santa Cruz Cabrália
BA,8,54,54,Gavião,Nordestina,Nova Fátima,Pintadas,Ponto Novo,Queimadas,São Domingos,São José do Jacuípe
BA,8,56,56,Cachoeira,Camaçari,Candeias,Catu,Dias d'Ávila,Itaparica,Lauro de Freitas,Madre de Deus,Maragogipe,Mata de São João,Pojuca,Salinas da Margarida,Salvador,Santo Amaro,Saubara,Simões Filho,São Francisco do Conde,São Félix,São Sebastião do Passé,Teodoro Sampaio,Vera Cruz
BA,8,58,58,Saúde
BA,8,59,59,Araci,Aramari,Barrocas,Conceição do Coité,Ichu,Lamarão,Ouriçangas,Pé de Serra,Retirolândia,Santa Bárbara,Santaluz,Serra Preta,Serrinha,Teofilândia,Valente,Água Fria
BA,8,61,61,Arataca,Camacan,Canavieiras,Itaju do Colônia,Mascote,Pau Brasil,Santa Luzia,São José da Vitória,Una
BA,8,62,62,Aratuípe,Cairu,Jaguaripe,Muniz Ferreira,Nazaré,Nilo Peçanha,Taperoá,Valença
BA,8,63,63,Mucugê,Planalto
BA,8,126,126,Guaratinga,Potiraguá
BA,8,145,145,Jucuruçu
BA,8,166,166,Ibirapuã,Itanhém,Lajedão,Medeiros Neto,Teixeira de Freitas,Vereda
BA,8,248,248,Chorrochó,Macururé
BA,8,373,373,Adustina,Pedro Alexandre
BA,8,374,374,Acajutiba,Aporá,Cipó,Coronel João Sá,Crisópolis,Entre Rios,Esplanada,Fátima,Inhambupe,Itapicuru,Jandaíra,Nova Soure,Olindina,Ribeira do Amparo,Ribeira do Pombal,Rio Real,Tucano
BA,8,375,375,Banzaê,Heliópolis,Paripiranga,Sítio do Quinto
BA,8,404,404,Luis Eduardo Magalhães
CE,5,66,66,Aratuba,Mulungu,Pacoti
CE,5,66,69,Guaramiranga
CE,5,69,69,Baturité
CE,5,71,71,Caridade
CE,7,64,64,Amontada,Coreaú,Forquilha,Frecheirinha,Groaíras,Massapê,Moraújo,Santana do Acaraú,Sobral
CE,7,65,65,Abaiara,Assaré,Barbalha,Barro,Brejo Santo,Crato,Farias Brito,Jati,Juazeiro do Norte,Mauriti,Milagres,Missão Velha,Nova Olinda,Pereiro,Porteiras
CE,7,66,66,Altaneira,Araripe,Campos Sales,Caririaçu,Carnaubal,Catarina,Guaraciaba do Norte,Ibiapina,Itatira,Jardim,Monsenhor Tabosa,Poranga,Potengi,Salitre,Santana do Cariri,São Benedito,Tianguá,Ubajara
CE,7,67,67,Ararendá,Boa Viagem,Catunda,Crateús,Hidrolândia,Independência,Ipaporanga,Ipu,Ipueiras,Madalena,Nova Russas,Novo Oriente,Santa Quitéria,Tamboril
CE,7,70,70,Acopiara,Cariús,Cedro,Deputado Irapuan Pinheiro,Granjeiro,Iguatu,Jucás,Lavras da Mangabeira,Mombaça,Piquet Carneiro,Quixelô,Saboeiro,Tarrafas,Várzea Alegre
CE,7,71,71,Cariré,Irauçuba,Itapagé,Miraíma
CE,7,72,72,Banabuiú,Choró,Ererê,Ibaretama,Ibicuitinga,Icó,Jaguaretama,Jaguaribe,Milhã,Orós,Quixadá,Senador Pompeu,Solonópole
CE,7,72,75,Quixeramobim
CE,7,74,74,Alto Santo,Jaguaribara,Morada Nova,São João do Jaguaribe
CE,7,76,76,Aiuaba,Alcântaras,Antonina do Norte,Arneiroz,Croatá,Meruoca,Parambu,Pedra Branca,Quiterianópolis,Tauá,Viçosa do Ceará
CE,7,246,246,Aurora,Baixio,Ipaumirim,Umari
CE,7,256,256,Penaforte
CE,7,269,269,Graça,Mucambo,Pacujá,Pires Ferreira,Reriutaba,Varjota
CE,7,310,310,Iracema,Potiretama
CE,8,64,64,Acaraú,Bela Cruz,Camocim,Cruz,Granja,Itarema,Jijoca de Jericoacoara,Marco,Martinópole,Morrinhos,Senador Sá,Uruoca
CE,8,68,68,Aquiraz,Beberibe,Cascavel,Caucaia,Eusébio,Fortaleza,Guaiúba,Horizonte,Itaitinga,Maracanaú,Maranguape,Pacajus,Pacatuba,Paracuru,Paraipaba,Pindoretama,São Gonçalo do Amarante
CE,8,69,69,Acarapé,Aracoiaba,Barreira,Chorozinho,Ocara,Paramoti,Pentecoste,Redenção,São Luís do Curu
CE,8,71,71,Apuiarés,Canindé,General Sampaio,Itapipoca,Tejuçuoca,Trairi,Tururu,Umirim,Uruburetama
CE,8,73,73,Aracati,Fortim,Icapuí,Itaiçaba,Jaguaruana,Palhano,Quixeré,Russas
CE,8,74,74,Limoeiro do Norte,Tabuleiro do Norte
CE,8,75,75,Capistrano,Itapiúna
CE,8,76,76,Palmácia
CE,8,266,266,Barroquinha,Chaval
DF,4,77,77,Brasília
ES,3,133,133,Divino de São Lourenço,Guaçuí
ES,3,155,155,São José do Calçado
ES,3,173,173,Dores do Rio Preto,Ibitirama,Irupi
ES,5,79,79,Jerônimo Monteiro,Muqui
ES,5,83,83,Apiacá,Bom Jesus do Norte,Mimoso do Sul
ES,5,125,125,Baixo Guandu,Laranja da Terra
ES,5,132,132,Afonso Cláudio
ES,5,133,133,Conceição do Castelo,Ibatiba,Iúna,Muniz Freire,Venda Nova do Imigrante
ES,5,149,149,Barra de São Francisco,Água Doce do Norte
ES,5,155,79,Alegre
ES,5,167,167,Alto Rio Novo,Mantenópolis
ES,5,173,173,Brejetuba
ES,8,79,79,Castelo
ES,8,80,80,Alfredo Chaves,Anchieta,Cachoeiro de Itapemirim,Guarapari,Iconha,Itapemirim,Marataizes,Piúma
ES,8,81,81,Aracruz,Colatina,Ibiraçu,João Neiva,Linhares,Rio Bananal,Sooretama
ES,8,82,82,Boa Esperança,Marilândia,Montanha,São Domingos do Norte,São Gabriel da Palha,Vila Valério,Águia Branca
ES,8,83,83,Atílio Vivacqua,Presidente Kennedy,Rio Novo do Sul
ES,8,85,82,Nova Venécia
ES,8,85,85,Conceição da Barra,Jaguaré,São Mateus
ES,8,86,86,Cariacica,Fundão,Santa Leopoldina,Serra,Viana,Vila Velha,Vitória
ES,8,125,125,Itaguaçu,Itarana,São Roque do Canaã
ES,8,133,84,Santa Teresa
ES,8,133,133,Domingos Martins,Marechal Floriano,Pinheiros,Santa Maria de Jetibá,Vargem Alta
ES,8,149,149,Ecoporanga,Governador Lindenberg,Pancas,Vila Pavão
ES,8,166,166,Mucurici,Pedro Canário,Ponto Belo
GO,4,77,77,Novo Gama,Valparaíso de Goiás
GO,4,91,91,Cristalina
GO,4,98,98,Cidade Ocidental,Luziânia
GO,4,101,101,Rio Quente
GO,4,104,104,Caldas Novas,Ipameri,Nova Aurora,Palmelo,Pires do Rio,Santa Cruz de Goiás,Urutaí
GO,6,34,34,Guarani de Goiás
GO,6,77,77,Alexânia,Cocalzinho de Goiás,Águas Lindas de Goiás
GO,6,87,87,Alto Paraíso de Goiás
GO,6,88,88,Aragarças,Araguapaz,Arenópolis,Aruanã,Baliza,Bom Jardim de Goiás,Britânia,Israelândia,Jaupaci,Jussara,Matrinchã,Mozarlândia,Piranhas,Santa Fé de Goiás
GO,6,89,89,Caiapônia,Palestina de Goiás
GO,6,90,90,Campo Alegre de Goiás,Catalão,Goiandira,Ouvidor
GO,6,92,92,Barro Alto,Carmo do Rio Verde,Goianésia,Heitoraí,Itaberaí,Itaguari,Jaraguá,Jesúpolis,Mimoso de Goiás,Morro Agudo de Goiás,Petrolina de Goiás,Rubiataba,Santa Isabel
GO,6,93,93,Americano do Brasil,Brazabrantes,Caturaí,Damolândia,Inhumas,Itaguaru,Itauçu,Nerópolis,Nova América,Nova Veneza,Pilar de Goiás,Pirenópolis,Santa Rita do Novo Destino,Santa Rosa de Goiás,Santo Antônio de Goiás,São Francisco de Goiás,Taquaral de Goiás,Vila Propício
GO,6,94,94,Aurilândia,Buriti de Goiás,Córrego do Ouro,Diorama,Faina,Fazenda Nova,Itapirapuã,Montes Claros de Goiás,Mossâmedes,Novo Brasil,Sanclerlândia,São Luís de Montes Belos
GO,6,95,95,Alto Horizonte,Campinorte,Campos Verdes,Ceres,Crixás,Estrela do Norte,Guarinos,Hidrolina,Ipiranga de Goiás,Itapaci,Nova Glória,Nova Iguaçu de Goiás,Rialma,Rianápolis,Santa Terezinha de Goiás,São Luíz do Norte,São Patrício,Uirapurú,Uruana,Uruaçu
GO,6,96,96,Anhanguera,Cachoeira Dourada,Itumbiara,Marzagão,Porteirão
GO,6,97,97,Aparecida do Rio Doce,Aporé,Doverlândia,Santa Helena de Goiás,Santo Antônio da Barra
GO,6,98,78,Planaltina
GO,6,98,98,Abadiânia,Anápolis,Bonfinópolis,Campo Limpo de Goiás,Corumbá de Goiás,Gameleira de Goiás,Goianápolis,Leopoldo de Bulhões,Ouro Verde de Goiás,Santo Antônio do Descoberto,Silvânia,São João d'Aliança,Terezópolis de Goiás,Vianópolis,Água Fria de Goiás
GO,6,99,97,Jataí
GO,6,99,99,Chapadão do Céu,Mineiros,Santa Rita do Araguaia,Serranópolis
GO,6,101,93,Goiânia
GO,6,101,101,Abadia de Goiás,Aloândia,Aparecida de Goiânia,Aragoiânia,Bela Vista de Goiás,Buriti Alegre,Caldazinha,Cromínia,Goianira,Goiatuba,Hidrolândia,Joviânia,Morrinhos,Panamá,Piracanjuba,Professor Jamil,Senador Canedo,Trindade,Água Limpa
GO,6,102,102,Colinas do Sul,Flores de Goiás,Iaciara,Mara Rosa,Niquelândia,Nova Roma,Padre Bernardo,Vila Boa
GO,6,103,103,Acreúna,Adelândia,Amorinópolis,Anicuns,Araçu,Avelinópolis,Cachoeira de Goiás,Campestre de Goiás,Cezarina,Edealina,Edéia,Firminópolis,Guapó,Indiara,Iporá,Ivolândia,Jandaia,Mairipotaba,Moiporá,Nazário,Palmeiras de Goiás,Palminópolis,Paraúna,Pontalina,Santa Bárbara de Goiás,São João da Paraúna,Turvânia,Varjão,Vicentinópolis
GO,6,104,104,Cristianópolis,Cumari,Davinópolis,Orizona,São Miguel do Passa Quatro
GO,6,105,105,Cavalcante,Damianópolis,Mambaí,Posse,Sítio d'Abadia,Teresina de Goiás
GO,6,106,106,Montividiu,Rio Verde
GO,6,107,107,Cachoeira Alta,Castelândia,Caçu,Gouvelândia,Inaciolândia,Itajá,Itarumã,Lagoa Santa,Maurilândia,Paranaiguara,Quirinópolis,São Simão,Turvelândia
GO,6,129,129,Cabeceiras,Formosa
GO,6,143,143,Três Ranchos
GO,6,146,146,Bom Jesus de Goiás,Corumbaíba
GO,6,152,152,Alvorada do Norte,Simolândia
GO,6,191,191,Perolândia,Portelândia
GO,6,408,408,Buritinópolis,Minaçu
GO,7,34,34,Divinópolis de Goiás
GO,7,92,92,Guaraíta,Itapuranga
GO,7,94,94,Goiás
GO,7,95,95,Mutunópolis,Santa Tereza de Goiás
GO,7,102,100,Monte Alegre de Goiás
GO,7,102,102,Campinaçu,Formoso
GO,7,105,105,São Domingos
GO,7,190,190,Nova Crixás
GO,7,404,404,Campos Belos
GO,7,405,405,Amaralina,Bonópolis,Mundo Novo,São Miguel do Araguaia
GO,7,406,406,Novo Planalto
GO,7,408,408,Montividiu do Norte,Porangatu,Trombas
MA,7,108,108,Alto Parnaíba,Tasso Fragoso
MA,7,110,110,Balsas,Feira Nova do Maranhão,Fortaleza dos Nogueiras,Loreto,Nova Colinas,Riachão,Sambaíba,São Pedro dos Crentes,São Raimundo das Mangabeiras
MA,7,111,111,Barra do Corda
MA,7,113,113,Carolina
MA,7,114,114,Aldeias Altas,Caxias,São João do Soter
MA,7,116,116,Benedito Leite,Buriti Bravo,Colinas,Fernando Falcão,Fortuna,Governador Luiz Rocha,Jatobá,Lagoa do Mato,Mirador,Nova Iorque,Paraibano,Passagem Franca,Senador Alexandre Costa,São Domingos do Maranhão,São Félix de Balsas
MA,7,117,117,Estreito,Porto Franco,São João do Paraíso
MA,7,120,120,Amarante do Maranhão,Formosa da Serra Negra,Grajaú,Montes Altos,Sítio Novo
MA,7,121,121,Campestre do Maranhão,Imperatriz,Lajeado Novo,Ribamar Fiquene
MA,7,263,263,Barão de Grajaú,São Francisco do Maranhão
MA,7,271,271,Sucupira do Riachão,São João dos Patos
MA,7,273,273,Matões,Parnarama,Timon
MA,7,274,274,Pastos Bons,Sucupira do Norte,São Domingos do Azeitão
MA,8,109,109,Altamira do Maranhão,Alto Alegre do Maranhão,Alto Alegre do Pindaré,Arame,Arari,Bacabal,Bela Vista do Maranhão,Bernardo do Mearim,Bom Jardim,Bom Lugar,Brejo de Areia,Cajari,Cantanhede,Conceição do Lago-Açu,Coroatá,Esperantinópolis,Governador Newton Bello,Igarapé Grande,Igarapé do Meio,Joselândia,Lago Verde,Lago da Pedra,Lago do Junco,Lago dos Rodrigues,Lima Campos,Matões do Norte,Miranda do Norte,Monção,Olho d'Água das Cunhãs,Paulo Ramos,Pedreiras,Penalva,Peritoró,Pindaré-Mirim,Pio XII,Pirapemas,Poção de Pedras,Santa Inês,Santa Luzia,Satubinha,São José dos Basílios,São Luís Gonzaga do Maranhão,São Mateus do Maranhão,Trizidela do Vale,Tufilândia,Vitorino Freire,Vitória do Mearim,Zé Doca
MA,8,111,111,Dom Pedro,Itaipava do Grajaú,Jenipapo dos Vieiras,Lagoa Grande do Maranhão,Presidente Dutra,Santo Antônio dos Lopes,São Raimundo do Doca Bezerra,São Roberto
MA,8,112,112,Bom Jesus das Selvas,Buriticupu,Marajá do Sena
MA,8,114,114,Capinzal do Norte,Codó,Timbiras
MA,8,115,115,Afonso Cunha,Anapurus,Belágua,Buriti,Chapadinha,Coelho Neto,Duque Bacelar,Mata Roma,Nina Rodrigues,Presidente Vargas,São Benedito do Rio Preto,Urbano Santos,Vargem Grande
MA,8,116,116,Gonçalves Dias,Governador Archer,Governador Eugênio Barros,Graça Aranha,Santa Filomena do Maranhão,Tuntum
MA,8,118,118,Barreirinhas,Paulino Neves,Santana do Maranhão,Tutóia
MA,8,119,119,Humberto de Campos,Primeira Cruz,Raposa,Santo Amaro do Maranhão
MA,8,120,120,Buritirana
MA,8,121,121,Davinópolis,Governador Edison Lobão,Senador La Rocque
MA,8,122,122,Alcântara,Anajatuba,Axixá,Bacabeira,Bacurituba,Bequimão,Cachoeira Grande,Cajapió,Cedral,Central do Maranhão,Guimarães,Icatu,Itapecuru Mirim,Matinha,Mirinzal,Morros,Olinda Nova do Maranhão,Palmeirândia,Paço do Lumiar,Pedro do Rosário,Peri Mirim,Pinheiro,Porto Rico do Maranhão,Presidente Juscelino,Rosário,Santa Rita,São Bento,São José de Ribamar,São João Batista,São Luís,São Vicente Ferrer,Viana
MA,8,123,123,Amapá do Maranhão,Apicum-Açu,Araguanã,Bacuri,Centro Novo do Maranhão,Centro do Guilherme,Cururupu,Cândido Mendes,Godofredo Viana,Governador Nunes Freire,Junco do Maranhão,Luís Domingues,Maracaçumé,Maranhãozinho,Nova Olinda do Maranhão,Presidente Médici,Presidente Sarney,Santa Helena,Santa Luzia do Paruá,Serrano do Maranhão,Turiaçu,Turilândia
MA,8,222,222,Boa Vista do Gurupi,Carutapera
MA,8,230,230,São João do Carú
MA,8,232,232,Açailândia,Cidelândia,Itinga do Maranhão,João Lisboa,São Francisco do Brejão,São Pedro da Água Branca,Vila Nova dos Martírios
MA,8,262,262,Brejo,Magalhães de Almeida,Milagres do Maranhão,Santa Quitéria do Maranhão,São Bernardo
MA,8,266,266,Araioses,Água Doce do Maranhão
MG,1,130,130,Poços de Caldas
MG,1,150,150,Bom Repouso,Gonçalves,Munhoz
MG,1,153,153,Senador Amaral
MG,2,128,128,Belo Vale,Betim,Bonfim,Brumadinho,Caeté,Capim Branco,Contagem,Crucilândia,Itabirito,Itaguara,Itatiaiuçu,Jeceaba,Matozinhos,Moeda,Piracema,Rio Manso
MG,2,128,144,Ibirité
MG,2,130,130,Bueno Brandão,Ipuiúna,Tocos do Moji,Toledo
MG,2,132,132,Carangola
MG,2,133,133,Alto Jequitibá,Manhuaçu,Manhumirim,Reduto
MG,2,136,136,Rio Vermelho,Serra Azul de Minas
MG,2,138,138,Arcos,Iguatama,Japaraíba,Pains
MG,2,140,140,Confins,Florestal,Igarapé,Juatuba,Lagoa Santa,Mateus Leme,Mário Campos,Nova Lima,Pedro Leopoldo,Prudente de Morais,Raposos,Ribeirão das Neves,Rio Acima,Sabará,Sarzedo,São Joaquim de Bicas,Vespasiano
MG,2,141,141,Aguanil,Boa Esperança,Campo do Meio,Campos Gerais,Coqueiral,Cristais,Córrego Fundo,Formiga,Guapé,Ilicínea,Nepomuceno,Pedra do Indaiá,Pimenta,Piumhi,Santana da Vargem
MG,2,150,150,Delfim Moreira,Maria da Fé,Marmelópolis,São Tomé das Letras
MG,2,156,156,Desterro de Entre Rios,Lagoa Dourada,São Tiago
MG,2,157,157,Aiuruoca,Alagoa,Conceição das Pedras,Consolação,Cristina,Cruzília,Passa Quatro,Wenceslau Braz
MG,2,158,158,Capitólio,Carmo do Rio Claro,Divisa Nova,Machado
MG,2,164,164,Bom Sucesso,Carrancas,Casa Grande,Conceição da Barra de Minas,Coronel Xavier Chaves,Dores de Campos,Entre Rios de Minas,Minduri,Passa Tempo,Piedade dos Gerais,Prados,Queluzita,Resende Costa,Ritápolis,Santa Cruz de Minas,São Brás do Suaçuí,São João del Rei,Tiradentes
MG,2,172,172,Baependi,Borda da Mata,Cambuquira,Campanha,Campo Belo,Candeias,Carmo da Cachoeira,Carmo de Minas,Carvalhópolis,Caxambu,Conceição da Aparecida,Conceição do Rio Verde,Congonhal,Cordislândia,Dom Viçoso,Elói Mendes,Espírito Santo do Dourado,Heliodora,Itamonte,Itanhandu,Jesuânia,Lambari,Luminárias,Monsenhor Paulo,Natércia,Olímpio Noronha,Ouro Fino,Paraguaçu,Pedralva,Pouso Alto,Poço Fundo,Senador José Bento,Serrania,Silvianópolis,Soledade de Minas,São Bento Abade,São Gonçalo do Sapucaí,São João da Mata,São Lourenço,São Sebastião do Rio Verde,Três Corações,Três Pontas,Turvolândia,Varginha,Virgínia
MG,2,173,173,Caiana,Caparaó,Divino,Espera Feliz,Luisburgo,São João do Manhuaçu
MG,2,381,381,Fama
MG,2,396,396,Brasópolis,Cachoeira de Minas,Careaçu,Conceição dos Ouros,Inconfidentes,Itajubá,Paraisópolis,Piranguinho,Piranguçu,Pouso Alegre,Santa Rita do Sapucaí,São José do Alegre,São Sebastião da Bela Vista
MG,2,399,399,Estiva
MG,3,79,79,Eugenópolis
MG,3,84,84,Alto Caparaó,Piedade de Caratinga,Santa Rita de Minas
MG,3,101,101,Monte Alegre de Minas
MG,3,124,124,Josenópolis
MG,3,127,127,Araxá,Campos Altos,Matutina,Perdizes,Pratinha,Rio Paranaíba,Santa Rosa da Serra,São Gotardo,Tapira
MG,3,128,128,Belo Horizonte,Capela Nova,Caranaíba,Congonhas,Guanhães,Itabira,Itaúna,Nova União
MG,3,130,130,Albertina,Caldas,Campestre,Santa Rita de Caldas
MG,3,131,131,Botumirim,Capelinha,Frei Lagonegro,Itamarandiba,Materlândia,Peçanha,Setubinha,Veredinha
MG,3,131,137,Diamantina
MG,3,132,132,Acaiaca,Chalé,Faria Lemos,Guarani,Jequeri,Lajinha,Mercês,Miradouro,Oratórios,Piedade de Ponte Nova,Ponte Nova,Rio Pomba,Santa Cruz do Escalvado,Santo Antônio do Grama,Silveirânia,São Geraldo,São José do Mantimento,Urucânia
MG,3,133,133,Abre Campo,Alvinópolis,Amparo do Serra,Bom Jesus do Galho,Cantagalo,Caputira,Caratinga,Carmésia,Divinolândia de Minas,Dom Joaquim,Dom Silvério,Dores de Guanhães,Durandé,Entre Folhas,Guaraciaba,Imbé de Minas,Inhapim,Jaguaraçu,Marliéria,Martins Soares,Matipó,Nova Era,Passabém,Rio Piracicaba,Santa Maria de Itabira,Santana do Manhuaçu,Santo Antônio do Rio Abaixo,Sardoá,Senhora do Porto,Simonésia,São Domingos das Dores,São Domingos do Prata,São Gonçalo do Rio Abaixo,São José do Jacuri,São João Evangelista,São Sebastião do Anta,Ubaporanga,Vermelho Novo,Virginópolis
MG,3,135,135,Delta
MG,3,136,136,Alvorada de Minas,Baldim,Buenópolis,Coluna,Conceição do Mato Dentro,Corinto,Couto de Magalhães de Minas,Curvelo,Felício dos Santos,Funilândia,Inimutaba,Jequitibá,Joaquim Felício,Monjolos,Morro da Garça,Morro do Pilar,Paulistas,Pompéu,Presidente Juscelino,Sabinópolis,Santana de Pirapama,Santana do Riacho,Santo Antônio do Itambé,Senador Modestino Gonçalves,Serro,São Gonçalo do Rio Preto
MG,3,137,137,Datas
MG,3,138,138,Abaeté,Bambuí,Bom Despacho,Córrego Danta,Dores do Indaiá,Doresópolis,Estrela do Indaiá,Lagoa da Prata,Luz,Martinho Campos,Moema,Quartel Geral,Serra da Saudade,Tapiraí
MG,3,139,139,Janaúba,Nova Porteirinha,Serranópolis de Minas
MG,3,140,140,Barão de Cocais,Bom Jesus do Amparo,Divinópolis,Igaratinga,Itambé do Mato Dentro,Jaboticatubas,Nova Serrana,Pará de Minas,Santa Luzia,São Gonçalo do Pará,São Sebastião do Oeste,Taquaraçu de Minas
MG,3,141,141,Araújos,Cana Verde,Ijaci,Perdigão,Perdões,Ribeirão Vermelho,Santana do Jacaré,Santo Antônio do Monte
MG,3,142,142,Ipaba,Ipanema,Nacip Raydan,Periquito,Pingo d'Água,Pocrane,São José da Safira,Taparuba
MG,3,144,144,Gouvêa,Ouro Preto,Presidente Kubitschek
MG,3,148,148,Olaria,Oliveira Fortes,Pedra Bonita,Pedro Teixeira,Santos Dumont
MG,3,150,150,Bocaina de Minas
MG,3,154,154,Aricanduva,Carbonita,Cristália,Minas Novas,Turmalina
MG,3,155,155,Antônio Prado de Minas,Descoberto,Estrela Dalva,Guiricema,Muriaé,Piraúba,Recreio,Rochedo de Minas,Tocantins,Tombos,Ubá,Visconde do Rio Branco,Volta Grande
MG,3,156,156,Alfredo Vasconcelos,Araponga,Barbacena,Carandaí,Congonhas do Norte,Conselheiro Lafaiete,Ouro Branco,Ressaquinha,Santa Rita do Ibitipoca
MG,3,157,153,Camanducaia
MG,3,157,157,Arantina,Bom Jardim de Minas,Carvalhos,Itapeva,Liberdade,Serranos
MG,3,158,158,Cabo Verde,Medeiros,São Roque de Minas,Vargem Bonita
MG,3,160,160,Santo Hipólito
MG,3,161,161,Fruta de Leite,Grão Mogol,Padre Carvalho,Riacho dos Machados
MG,3,162,162,Ibiá,Pedrinópolis,Sacramento,Santa Juliana
MG,3,163,163,José Gonçalves de Minas,Leme do Prado,Rubelita,Salinas
MG,3,164,164,Andrelândia,Antônio Carlos,Barroso,Cristiano Otoni,Ibertioga,Itutinga,Madre de Deus de Minas,Nazareno,Piedade do Rio Grande,Santana do Garambéu,Santo Antônio do Amparo,Seritinga,São Vicente de Minas
MG,3,167,167,Coroaci,José Raydan,Santa Maria do Suaçuí,São Pedro do Suaçuí,São Sebastião do Maranhão,Virgolândia,Água Boa
MG,3,168,168,Antônio Dias,Barra Longa,Belo Oriente,Braúnas,Bugre,Conceição de Ipanema,Coronel Fabriciano,Córrego Novo,Dionísio,Ferros,Iapu,Ipatinga,Joanésia,Mesquita,Naque,Raul Soares,Rio Casca,Rio Doce,Santana do Paraíso,Sem-Peixe,São José da Lapa,São José do Goiabal,São Pedro dos Ferros,São Sebastião do Rio Preto,Timóteo,Vargem Alegre
MG,3,169,169,Cedro do Abaeté
MG,3,170,170,Uberaba
MG,3,172,172,Andradas,Bandeira do Sul,Botelhos,Ibitiúra de Minas,Ibituruna,Ingaí,Itumirim,Lavras
MG,3,173,148,Juiz de Fora
MG,3,173,173,Alto Rio Doce,Aracitaba,Bela Vista de Minas,Bias Fortes,Bicas,Brás Pires,Cajuri,Canaã,Catas Altas,Catas Altas da Noruega,Chácara,Cipotânea,Coimbra,Desterro do Melo,Diogo de Vasconcelos,Divinésia,Dores do Turvo,Ervália,Ewbank da Câmara,Fervedouro,Guarará,Itaverava,João Monlevade,Lamim,Lima Duarte,Mariana,Maripá de Minas,Orizânia,Paiva,Paula Cândido,Pedra Dourada,Pedra do Anta,Pequeri,Piranga,Porto Firme,Presidente Bernardes,Rio Espera,Rosário da Limeira,Santa Bárbara,Santa Bárbara do Leste,Santa Bárbara do Monte Verde,Santa Bárbara do Tugúrio,Santa Margarida,Santana dos Montes,Senador Cortes,Senador Firmino,Senhora de Oliveira,Senhora dos Remédios,Sericita,São Francisco do Glória,São Miguel do Anta,São Sebastião da Vargem Alegre,Teixeiras,Vieiras,Viçosa
MG,3,298,298,Além Paraíba,Pirapetinga
MG,3,306,306,Belmiro Braga,Santa Rita de Jacutinga
MG,3,309,309,Chiador,Coronel Pacheco,Goianá,Mar de Espanha,Matias Barbosa,Piau,Rio Novo,Rio Preto,Santana do Deserto,Simão Pereira,São João Nepomuceno,Tabuleiro
MG,3,381,381,Jacutinga,São José da Barra,São João Batista do Glória
MG,3,387,387,Conquista,Delfinópolis
MG,3,395,395,Monte Sião
MG,3,396,396,Cambuí,Córrego do Bom Jesus,Extrema,Passa Vinte,Sapucaí-Mirim
MG,4,127,127,Arapuá,Carmo do Paranaíba,Serra do Salitre,Tiros
MG,4,130,130,Muzambinho,Nova Resende
MG,4,131,131,Itacambira
MG,4,135,135,Água Comprida
MG,4,136,136,Cordisburgo,Felixlândia,Morada Nova de Minas
MG,4,138,138,Biquinhas,Leandro Ferreira,Paineiras
MG,4,140,140,Araçaí,Cachoeira da Prata,Caetanópolis,Carmo do Cajuru,Conceição do Pará,Esmeraldas,Fortuna de Minas,Inhaúma,Maravilhas,Onça de Pitangui,Papagaios,Paraopeba,Pequi,Pitangui,Sete Lagoas,São José da Varginha
MG,4,141,141,Camacho,Carmo da Mata,Carmópolis de Minas,Cláudio,Itapecerica,São Francisco de Paula
MG,4,147,147,Lagamar,Patos de Minas,São Gonçalo do Abaeté,Varjão de Minas
MG,4,154,154,Bocaiúva,Campo Azul,Capitão Enéas,Engenheiro Navarro,Francisco Dumont,Francisco Sá,Glaucilândia,Guaraciama,Juramento,Lagoa dos Patos,Olhos-d'Água
MG,4,158,158,Alpinópolis,Alterosa,Areado,Capetinga,Claraval,Fortaleza de Minas,Guaxupé,Juruaia,Monte Belo,Monte Santo de Minas,São Pedro da União
MG,4,159,159,Coromandel,Cruzeiro da Fortaleza,Guimarânia,Iraí de Minas,Lagoa Formosa,Patrocínio,Romaria
MG,4,160,160,Augusto de Lima,Buritizeiro,Ibiaí,Jequitaí,Lassance,Pirapora,Várzea da Palma
MG,4,160,169,Três Marias
MG,4,164,164,Oliveira
MG,4,170,170,Indianópolis,Nova Ponte,Tupaciguara,Uberlândia
MG,4,172,172,Alfenas
MG,4,381,158,Passos
MG,4,381,381,Arceburgo,Cássia,Guaranésia,Itaú de Minas,Pratápolis
MG,4,382,382,Bom Jesus da Penha,Ibiraci,Itamogi,Jacuí,São Sebastião do Paraíso,São Tomás de Aquino
MG,5,28,28,Salto da Divisa
MG,5,45,45,Bandeira
MG,5,63,63,Divisa Alegre,Divisópolis,Mata Verde
MG,5,79,79,Laranjal,Palma,Patrocínio do Muriaé
MG,5,124,124,Berizal,Cachoeira de Pajeú,Felisburgo,Indaiabira,Monte Formoso,Palmópolis,Pedra Azul,Santa Cruz de Salinas,São João do Paraíso,Águas Vermelhas
MG,5,125,125,Aimorés,Conselheiro Pena,Galiléia,Itueta,Resplendor,Tumiritinga
MG,5,126,126,Almenara,Jacinto,Jequitinhonha,Jordânia,Rubim,Santa Maria do Salto
MG,5,131,131,Angelândia,Caraí,Gonzaga,Itaipé,Novo Cruzeiro,Padre Paraíso
MG,5,133,133,Santa Efigênia de Minas
MG,5,142,142,Alpercata,Campanário,Capitão Andrade,Divino das Laranjeiras,Engenheiro Caldas,Fernandes Tourinho,Frei Inocêncio,Governador Valadares,Itabirinha de Mantena,Itanhomi,Jampruca,Marilac,Mathias Lobato,Mendes Pimentel,Mutum,Nova Belém,Nova Módica,Santa Rita do Itueto,São Geraldo da Piedade,São José do Divino,São João do Oriente,Tarumirim
MG,5,142,167,Teófilo Otoni
MG,5,145,145,Araçuaí,Bertópolis,Coronel Murta,Crisólita,Fronteira dos Vales,Itaobim,Itinga,Joaíma,Machacalis,Rio do Prado,Santa Helena de Minas,Santo Antônio do Jacinto,Águas Formosas
MG,5,146,146,Capinópolis
MG,5,149,149,Ataléia,Central de Minas,Cuparaque,Goiabeira,Mantena,São Geraldo do Baixio,São João do Manteninha
MG,5,155,155,Argirita,Astolfo Dutra,Barão de Monte Alto,Cataguases,Dona Euzébia,Guidoval,Itamarati de Minas,Leopoldina,Miraí,Rodeiro,Santana de Cataguases
MG,5,161,161,Curral de Dentro,Ninheira,Novorizonte,Rio Pardo de Minas,Taiobeiras
MG,5,163,163,Berilo,Chapada do Norte,Comercinho,Francisco Badaró,Jenipapo de Minas,Medina,Ponto dos Volantes,Virgem da Lapa
MG,5,166,166,Carlos Chagas,Nanuque,Pavão,Serra dos Aimorés,Umburatiba
MG,5,167,167,Catuji,Franciscópolis,Frei Gaspar,Itambacuri,Ladainha,Malacacheta,Novo Oriente de Minas,Ouro Verde de Minas,Pescador,Poté,São Félix de Minas
MG,5,168,168,Alvarenga,Açucena,Dom Cavati,Sobrália
MG,5,173,173,Santo Antônio do Aventureiro
MG,6,90,90,Monte Carmelo
MG,6,96,96,Araporã,Cachoeira Dourada,Centralina
MG,6,104,104,Cascalho Rico
MG,6,107,107,Ipiaçu,Santa Vitória,União de Minas
MG,6,129,129,Cabeceira Grande
MG,6,134,134,Chapada Gaúcha,Formoso
MG,6,135,135,Campo Florido,Conceição das Alagoas,Frutal,Pirajuba,Planura,Veríssimo
MG,6,139,139,Catuti,Espinosa,Gameleiras,Mamonas,Mato Verde,Pai Pedro
MG,6,139,151,Porteirinha
MG,6,143,143,Abadia dos Dourados,Douradoquara,Grupiara,Guarda-Mor,Lagoa Grande,Paracatu,Vazante
MG,6,146,146,Campina Verde,Canápolis,Comendador Gomes,Gurinhatã,Ituiutaba,Prata
MG,6,147,147,João Pinheiro
MG,6,151,151,Itacarambi,Januária,Jaíba,Manga,Matias Cardoso,Pedras de Maria da Cruz,São João das Missões,Varzelândia,Verdelândia
MG,6,152,152,Bonito de Minas,Cônego Marinho,Juvenília,Miravânia,Montalvânia
MG,6,154,154,Brasília de Minas,Claro dos Poções,Coração de Jesus,Ibiracatu,Icaraí de Minas,Japonvar,Lontra,Luislândia,Mirabela,Montes Claros,Patis,São Francisco,São João da Lagoa,São João da Ponte,São João do Pacuí,Ubaí
MG,6,159,159,Presidente Olegário
MG,6,160,160,Brasilândia de Minas
MG,6,161,161,Montezuma,Santo Antônio do Retiro,Vargem Grande do Rio Pardo
MG,6,165,165,Arinos,Pintópolis,Ponto Chique,Santa Fé de Minas,São Romão,Urucuia
MG,6,170,170,Araguari,Estrela do Sul
MG,6,171,129,Buritis
MG,6,171,171,Bonfinópolis de Minas,Dom Bosco,Natalândia,Riachinho,Unaí,Uruana de Minas
MG,6,388,388,Carneirinho,Iturama,Limeira do Oeste
MG,6,401,401,Fronteira,Itapagipe,São Francisco de Sales
MG,7,139,139,Monte Azul
MS,3,174,174,Amambaí,Coronel Sapucaia
MS,3,179,179,Caarapó,Douradina,Dourados,Laguna Carapã
MS,3,180,180,Nova Andradina,Novo Horizonte do Sul
MS,3,181,181,Jateí,Juti,Naviraí
MS,3,182,182,Jardim,Nioaque
MS,3,184,184,Antônio João,Aral Moreira,Ponta Porã
MS,3,185,185,Bela Vista
MS,3,186,186,Itaporã,Maracaju,Rio Brilhante
MS,3,187,187,Iguatemi,Japorã,Paranhos,Sete Quedas,Tacuru
MS,3,280,280,Bataiporã,Taquarussu
MS,3,285,285,Eldorado,Itaquiraí
MS,3,291,291,Mundo Novo
MS,3,295,295,Anaurilândia,Bataguassu
MS,5,180,180,Angélica,Deodápolis,Glória de Dourados,Ivinhema
MS,5,181,181,Fátima do Sul,Vicentina
MS,5,182,182,Anastácio,Aquidauana,Bodoquena,Bonito,Miranda
MS,5,185,185,Caracol,Porto Murtinho
MS,5,186,186,Dois Irmãos do Buriti,Guia Lopes da Laguna,Nova Alvorada do Sul
MS,5,188,188,Sidrolândia
MS,5,189,189,Santa Rita do Pardo
MS,6,99,99,Costa Rica
MS,6,107,107,Cassilândia
MS,6,175,175,Bandeirantes,Camapuã,Campo Grande,Jaraguari,São Gabriel do Oeste
MS,6,176,176,Chapadão do Sul
MS,6,177,178,Coxim
MS,6,178,178,Alcinópolis,Corguinho,Figueirão,Pedro Gomes,Rio Negro,Rio Verde de Mato Grosso,Rochedo
MS,6,188,188,Ribas do Rio Pardo,Terenos
MS,6,189,189,Brasilândia,Selvíria,Três Lagoas,Água Clara
MS,6,203,203,Sonora
MS,6,388,388,Aparecida do Taboado,Inocência,Paranaíba
MS,8,177,177,Ladário
MS,8,178,177,Corumbá
MT,5,193,193,Campo Novo do Parecis
MT,5,196,196,Campos de Júlio,Comodoro
MT,5,206,206,Itanhangá,Nova Maringá,Tapurah
MT,5,209,209,Indiavaí,Pontes e Lacerda,Vale de São Domingos
MT,5,210,210,Lambari d'Oeste,Porto Esperidião,Rio Branco
MT,5,213,213,Araputanga,Figueirópolis d'Oeste,Glória d'Oeste,Jauru,Reserva do Cabaçal,Salto do Céu
MT,5,216,216,São José do Rio Claro
MT,5,217,217,Feliz Natal
MT,5,218,218,Ipiranga do Norte,Lucas do Rio Verde,Nova Ubiratã,Sorriso,Vera
MT,5,220,220,Conquista d'Oeste,Nova Lacerda,Vila Bela da Santíssima Trindade
MT,6,88,88,Araguaiana,Barra do Garças,General Carneiro,Nova Xavantina,Pontal do Araguaia,Ponte Branca,Torixoréu
MT,6,99,99,Alto Araguaia,Alto Garças
MT,6,190,190,Campinápolis,Canarana,Cocalinho,Nova Nazaré,Novo São Joaquim,Água Boa
MT,6,191,191,Alto Taquari
MT,6,194,194,Campo Verde
MT,6,200,200,Gaúcha do Norte
MT,6,202,202,Araguainha,Guiratinga,Primavera do Leste,Ribeirãozinho,Tesouro
MT,6,203,203,Itiquira
MT,6,208,208,Nova Brasilândia,Paranatinga,Santa Rita do Trivelato
MT,6,212,212,Dom Aquino,Jaciara,Juscimeira,Pedra Preta,Poxoréo,Rondonópolis,São José do Povo,São Pedro da Cipa
MT,6,214,214,Santo Antônio do Leste
MT,7,194,194,Chapada dos Guimarães
MT,7,197,197,Canabrava do Norte,Confresa,Porto Alegre do Norte,Santa Terezinha,Vila Rica
MT,7,199,199,Acorizal,Barão de Melgaço,Cuiabá,Jangada,Nobres,Nossa Senhora do Livramento,Poconé,Rosário Oeste,Santo Antônio do Leverger,Várzea Grande
MT,7,210,210,Barra do Bugres,Denise
MT,7,211,211,Querência,Ribeirão Cascalheira
MT,7,215,215,Alto Boa Vista,Bom Jesus do Araguaia,Luciara,Novo Santo Antônio,Serra Nova Dourada,São Félix do Araguaia
MT,7,216,216,Nova Mutum
MT,7,219,219,Alto Paraguai,Arenápolis,Diamantino,Nortelândia,Nova Marilândia,Nova Olímpia,Santo Afonso,Tangará da Serra
MT,8,192,192,Apiacás,Nova Bandeirantes
MT,8,195,195,Alta Floresta,Carlinda,Colíder,Itaúba,Nova Canaã do Norte,Nova Guarita,Paranaíta,Tabaporã,Terra Nova do Norte
MT,8,197,197,Santa Cruz do Xingu,São José do Xingu
MT,8,198,198,Colniza,Cotriguaçu,Juruena,Nova Monte Verde
MT,8,201,201,Guarantã do Norte,Matupá,Peixoto de Azevedo
MT,8,201,207,Novo Mundo
MT,8,204,204,Juara,Novo Horizonte do Norte,Porto dos Gaúchos
MT,8,205,205,Aripuanã
MT,8,207,205,Juína
MT,8,207,207,Brasnorte,Castanheira,Sapezal
MT,8,208,208,Planalto da Serra
MT,8,210,210,Curvelândia,Cáceres,Porto Estrela
MT,8,213,213,Mirassol d'Oeste,São José dos Quatro Marcos
MT,8,217,217,Cláudia,Marcelândia,Nova Santa Helena,Santa Carmem,Sinop,União do Sul
MT,8,317,317,Rondolândia
PA,8,18,18,Curuá,Faro,Juruti,Oriximiná,Terra Santa,Óbidos
PA,8,21,21,Afuá,Almeirim,Chaves,Gurupá,Porto de Moz
PA,8,201,201,Novo Progresso
PA,8,221,221,Abaetetuba,Acará,Ananindeua,Barcarena,Belém,Benevides,Bujaru,Marituba,Moju,Muaná,Ponta de Pedras,Santa Bárbara do Pará,Santa Isabel do Pará,Santo Antônio do Tauá
PA,8,222,222,Augusto Corrêa,Bonito,Bragança,Cachoeira do Piriá,Capanema,Capitão Poço,Garrafão do Norte,Ourém,Peixe-Boi,Primavera,Quatipuru,Santa Luzia do Pará,Tracuateua,Viseu
PA,8,223,223,Anajás,Bagre,Baião,Breves,Cametá,Curralinho,Igarapé-Miri,Limoeiro do Ajuru,Melgaço,Mocajuba,Oeiras do Pará,Portel,São Sebastião da Boa Vista
PA,8,224,224,Aurora do Pará,Castanhal,Igarapé-Açu,Inhangapi,Irituia,Mãe do Rio,Nova Timboteua,Santa Maria do Pará,São Domingos do Capim,São Francisco do Pará,São João da Ponta,São Miguel do Guamá,Terra Alta
PA,8,225,225,Bannach,Canaã dos Carajás,Curionópolis,Eldorado dos Carajás,Floresta do Araguaia,Ourilândia do Norte,Piçarra,Rio Maria,Sapucaia,São Félix do Xingu,São Geraldo do Araguaia,Tucumã,Xinguara,Água Azul do Norte
PA,8,226,226,Aveiro,Itaituba,Jacareacanga,Trairão
PA,8,227,227,Itupiranga,Marabá,Nova Ipixuna,Parauapebas,São Domingos do Araguaia,São João do Araguaia
PA,8,228,228,Jacundá,Novo Repartimento
PA,8,228,238,Tucuruí
PA,8,229,229,Altamira,Anapu,Pacajá,Senador José Porfírio,Vitória do Xingu
PA,8,230,230,Concórdia do Pará,Ipixuna do Pará,Nova Esperança do Piriá,Paragominas,Ulianópolis
PA,8,231,231,Alenquer,Belterra,Brasil Novo,Medicilândia,Monte Alegre,Placas,Prainha,Rurópolis,Santarém,Uruará
PA,8,232,232,Abel Figueiredo,Bom Jesus do Tocantins,Dom Eliseu,Rondon do Pará,Tailândia
PA,8,233,233,Curuçá,Magalhães Barata,Maracanã,Marapanim,Salinópolis,Santarém Novo,São João de Pirabas
PA,8,234,234,Cumaru do Norte,Pau d'Arco,Redenção,Santa Maria das Barreiras,Santana do Araguaia
PA,8,236,236,Cachoeira do Arari,Colares,Salvaterra,Santa Cruz do Arari,Soure,São Caetano de Odivelas,Vigia
PA,8,237,237,Tomé-Açu
PA,8,238,238,Breu Branco,Goianésia do Pará
PA,8,403,403,Brejo Grande do Araguaia,Palestina do Pará
PA,8,409,225,Conceição do Araguaia
PB,5,244,244,Camalaú,São João do Tigre
PB,6,239,239,Remígio
PB,6,244,244,Amparo,Juru,Monteiro,Ouro Velho,Prata,Princesa Isabel,Zabelê
PB,6,246,246,Nova Olinda
PB,6,247,247,Manaíra,São José de Princesa,Tavares,Água Branca
PB,6,250,250,Curral Velho
PB,7,65,65,Carrapateira,Conceição,Ibiara,Poço Dantas,São José de Piranhas,Vieirópolis
PB,7,240,240,Areia de Baraúnas,Frei Martinho,Mãe d'Água
PB,7,244,244,Bernardino Batista,Cacimbas,Desterro,Livramento,Monte Horebe,São José de Caiana,São Sebastião do Umbuzeiro
PB,7,245,245,Cacimba de Areia,Cajazeirinhas,Catingueira,Condado,Emas,Malta,Olho d'Água,Passagem,Patos,Quixabá,Santa Luzia,Santa Teresinha,São Bentinho,São José de Espinharas,São José do Bonfim,São José do Sabugi,São Mamede,Vista Serrana,Várzea
PB,7,246,246,Aguiar,Aparecida,Boa Ventura,Bom Jesus,Bom Sucesso,Brejo dos Santos,Cachoeira dos Índios,Cajazeiras,Catolé do Rocha,Coremas,Diamante,Igaracy,Itaporanga,Jericó,Lagoa,Lastro,Marizópolis,Mato Grosso,Nazarezinho,Pedra Branca,Piancó,Pombal,Poço de José de Moura,Santa Cruz,Santa Helena,Santana dos Garrotes,Santarém,Sousa,São Domingos de Pombal,São Francisco,São José da Lagoa Tapada,São João do Rio do Peixe,Uiraúna
PB,7,247,247,Imaculada,Maturéia,Teixeira
PB,7,251,251,Triunfo
PB,7,256,256,Bonito de Santa Fé,Santa Inês,Santana de Mangueira,Serra Grande
PB,7,311,311,Belém do Brejo do Cruz,Brejo do Cruz,Paulista,Riacho dos Cavalos,São Bento,São José do Brejo do Cruz
PB,8,239,239,Araruna,Areia,Areial,Bananeiras,Baraúna,Cacimba de Dentro,Cuité,Damião,Esperança,Lagoa Seca,Montadas,Nova Floresta,Pocinhos,Puxinanã,Seridó,Serraria,Solânea,Sossego,São Sebastião de Lagoa de Roça
PB,8,240,240,Algodão de Jandaíra,Barra de Santa Rosa,Barra de São Miguel,Boa Vista,Boqueirão,Borborema,Cabaceiras,Caraúbas,Caturité,Congo,Coxixola,Dona Inês,Gurjão,Parari,Picuí,Queimadas,Riacho de Santo Antônio,Salgadinho,Serra Branca,São Domingos do Cariri,São João do Cariri
PB,8,241,241,Alagoa Grande,Alagoinha,Belém,Caiçara,Campo de Santana,Capim,Cuitegi,Curral de Cima,Duas Estradas,Guarabira,Gurinhém,Ingá,Itapororoca,Itatuba,Jacaraú,Juarez Távora,Juripiranga,Lagoa de Dentro,Logradouro,Marcação,Mari,Mogeiro,Mulungu,Pedras de Fogo,Pedro Régis,Pilõezinhos,Pirpirituba,Riachão,Riachão do Bacamarte,Sapé,Sertãozinho,São José dos Ramos
PB,8,242,242,Alagoa Nova,Arara,Assunção,Campina Grande,Casserengue,Cubati,Fagundes,Juazeirinho,Junco do Seridó,Massaranduba,Nova Palmeira,Olivedos,Pedra Lavrada,Santa Cecília,Santo André,Soledade,Taperoá,Tenório,Umbuzeiro
PB,8,243,241,Mataraca
PB,8,243,243,Alhandra,Araçagi,Bayeux,Baía da Traição,Caaporã,Cabedelo,Caldas Brandão,Conde,Cruz do Espírito Santo,Cuité de Mamanguape,Itabaiana,João Pessoa,Lucena,Mamanguape,Pilar,Pitimbu,Riachão do Poço,Rio Tinto,Salgado de São Félix,Santa Rita,Sobrado,São Miguel de Taipu
PB,8,244,244,Sumé,São José dos Cordeiros
PB,8,249,249,Alcantil
PB,8,257,257,Aroeiras,Barra de Santana,Gado Bravo,Matinhas,Natuba,Pilões,Serra Redonda,Serra da Raiz
PE,5,251,251,Garanhuns
PE,6,244,244,Custódia,Iguaraci,Ingazeira,Sertânia,Solidão,São José do Egito,Tabira,Tuparetama
PE,6,251,251,Santa Cruz da Baixa Verde,Triunfo
PE,6,252,252,Betânia
PE,6,256,256,Afogados da Ingazeira,Calumbi,Carnaíba,Flores,Serra Talhada
PE,7,51,51,Jatobá
PE,7,65,65,Bodocó,Granito,Moreilândia,Ouricuri,Salgueiro,Serrita
PE,7,66,66,Araripina,Exu,Ipubi,Santa Cruz,Santa Filomena,Trindade
PE,7,244,244,Itapetim
PE,7,247,247,Arcoverde,Brejinho,Santa Terezinha
PE,7,248,248,Cabrobó,Orocó,Parnamirim,Santa Maria da Boa Vista,Terra Nova
PE,7,250,250,Belém de São Francisco,Floresta,Itacuruba
PE,7,254,254,Lagoa Grande,Petrolina
PE,7,256,256,Carnaubeira da Penha,Cedro,Mirandiba,São José do Belmonte,Verdejante
PE,7,267,267,Afrânio,Dormentes
PE,8,7,7,Correntes,Maraial
PE,8,9,9,Barreiros,São José da Coroa Grande,Tamandaré
PE,8,51,51,Petrolândia
PE,8,241,241,Itambé
PE,8,243,243,Aliança,Camutanga,Condado,Ferreiros,Itaquitinga,Nazaré da Mata,Timbaúba,Tracunhaém,Vicência
PE,8,244,244,Pedra
PE,8,247,247,Alagoinha,Angelim,Bom Conselho,Calçado,Camocim de São Félix,Lagoa do Ouro,Lajedo,Pesqueira,Sanharó,São João,Tupanatinga
PE,8,249,249,Barra de Guabiraba,Belo Jardim,Brejo da Madre de Deus,Cachoeirinha,Canhotinho,Caruaru,Ibirajuba,Jataúba,Lagoa dos Gatos,Palmeirina,Panelas,Quipapá,Sairé,Santa Maria do Cambucá,São Benedito do Sul,São Bento do Una,São Caitano,Tacaimbó,Venturosa
PE,8,250,250,Inajá
PE,8,251,251,Brejão,Buíque,Caetés,Capoeiras,Jucati,Jupi,Jurema,Paranatama,Poção,Saloá,Taquaritinga do Norte,Terezinha
PE,8,252,252,Iati,Ibimirim,Itaíba,Manari,Tacaratu,Águas Belas
PE,8,253,253,Amaraji,Araçoiaba,Belém de Maria,Buenos Aires,Carpina,Catende,Chã de Alegria,Cortês,Escada,Feira Nova,Gameleira,Glória do Goitá,Jaqueira,Joaquim Nabuco,Lagoa do Carro,Lagoa do Itaenga,Limoeiro,Palmares,Passira,Pombos,Primavera,Ribeirão,Salgadinho,Vitória de Santo Antão,Xexéu,Água Preta
PE,8,255,255,Abreu e Lima,Cabo de Santo Agostinho,Camaragibe,Goiana,Igarassu,Ilha de Itamaracá,Ipojuca,Itapissuma,Jaboatão dos Guararapes,Moreno,Olinda,Paudalho,Paulista,Recife,Rio Formoso,Sirinhaém,São Lourenço da Mata
PE,8,256,256,Quixaba
PE,8,257,257,Agrestina,Altinho,Bezerros,Bom Jardim,Bonito,Casinhas,Chã Grande,Cumaru,Cupira,Frei Miguelinho,Gravatá,João Alfredo,Macaparana,Machados,Orobó,Riacho das Almas,Santa Cruz do Capibaribe,Surubim,São Joaquim do Monte,São Vicente Ferrer,Toritama,Vertente do Lério,Vertentes
PI,6,31,31,Avelino Lopes
PI,6,57,57,Cristalândia do Piauí,Júlio Borges,Sebastião Barros
PI,6,264,264,Corrente,Parnaguá
PI,7,31,31,Guaribas,Morro Cabeça no Tempo
PI,7,31,260,Caracol
PI,7,36,36,Dirceu Arcoverde
PI,7,55,55,Dom Inocêncio
PI,7,66,66,Caldeirão Grande do Piauí,Marcolândia,Pio IX
PI,7,76,76,Assunção do Piauí,Buriti dos Montes,Fronteiras,Pedro II
PI,7,108,108,Santa Filomena
PI,7,110,110,Baixa Grande do Ribeiro,Ribeiro Gonçalves
PI,7,116,116,Porto Alegre do Piauí
PI,7,116,274,Uruçuí
PI,7,258,258,Alvorada do Gurguéia,Antônio Almeida,Bertolínia,Canavieira,Colônia do Gurguéia,Cristino Castro,Eliseu Martins,Manoel Emídio,Palmeira do Piauí,Pavussu,Rio Grande do Piauí
PI,7,259,259,Bom Jesus,Curimatá,Currais,Redenção do Gurguéia,Santa Luz
PI,7,261,261,Castelo do Piauí,Jatobá do Piauí,Lagoa de São Francisco,Milton Brandão,Sigefredo Pacheco,São Miguel do Tapuio
PI,7,262,262,Barras,Nossa Senhora de Nazaré
PI,7,263,263,Amarante,Floriano,Francisco Ayres,Guadalupe,Jerumenha,Nazaré do Piauí,Palmeirais,Regeneração
PI,7,264,264,Barreiras do Piauí,Gilbués,Monte Alegre do Piauí,Riacho Frio,São Gonçalo do Gurguéia
PI,7,265,265,Arraial,Cajazeiras do Piauí,Colônia do Piauí,Elesbão Veloso,Floresta do Piauí,Oeiras,Santa Cruz do Piauí,Santa Cruz dos Milagres,São Francisco do Piauí,São Félix do Piauí,São José do Peixe,São Miguel da Baixa Grande,São Miguel do Fidalgo,Wall Ferraz
PI,7,267,267,Acauã,Alagoinha do Piauí,Alegrete do Piauí,Bela Vista do Piauí,Belém do Piauí,Betânia do Piauí,Campo Alegre do Fidalgo,Campo Grande do Piauí,Capitão Gervásio Oliveira,Caridade do Piauí,Curral Novo do Piauí,Francisco Macedo,Jacobina do Piauí,Lagoa do Barro do Piauí,Padre Marcos,Paulistana,Queimada Nova,Simões,São Francisco de Assis do Piauí,São Julião,Vila Nova do Piauí
PI,7,268,268,Bocaina,Campinas do Piauí,Francisco Santos,Geminiano,Isaías Coelho,Itainópolis,Jaicós,Massapê do Piauí,Monsenhor Hipólito,Patos do Piauí,Picos,Santo Antônio de Lisboa,Santo Inácio do Piauí,Sussuapara,Vera Mendes
PI,7,269,269,Boa Hora,Boqueirão do Piauí,Brasileira,Cabeceiras do Piauí,Campo Maior,Capitão de Campos,Cocal de Telha,Coivaras,Domingos Mourão,Juazeiro do Piauí,Novo Santo Antônio,Piripiri,São João da Fronteira
PI,7,270,270,Brejo do Piauí,Canto do Buriti,Conceição do Canindé,Flores do Piauí,Itaueira,João Costa,Nova Santa Rita,Paes Landim,Pajeú do Piauí,Pedro Laurentino,Ribeira do Piauí,Simplício Mendes,Socorro do Piauí,São João do Piauí
PI,7,271,271,Agricolândia,Angical do Piauí,Barro Duro,Hugo Napoleão,Jardim do Mulato,Lagoa do Piauí,Lagoinha do Piauí,Miguel Leão,Olho d'Água do Piauí,Santo Antônio dos Milagres,São Gonçalo do Piauí,São Pedro do Piauí,Água Branca
PI,7,272,272,Anísio de Abreu,Bonfim do Piauí,Coronel José Dias,Fartura do Piauí,Jurema,São Braz do Piauí,São Lourenço do Piauí,São Raimundo Nonato,Tamboril do Piauí,Várzea Branca
PI,7,273,273,Alto Longá,Altos,Beneditinos,Curralinhos,Demerval Lobão,José de Freitas,Lagoa Alegre,Monsenhor Gil,Passagem Franca do Piauí,Prata do Piauí,São João da Serra,Teresina,União
PI,7,274,274,Landri Sales,Marcos Parente,Sebastião Leal
PI,7,275,275,Aroazes,Barra d'Alcântara,Dom Expedito Lopes,Francinópolis,Inhuma,Ipiranga do Piauí,Lagoa do Sítio,Novo Oriente do Piauí,Paquetá,Pimenteiras,Santa Rosa do Piauí,Santana do Piauí,São José do Piauí,São João da Canabrava,São João da Varjota,São Luis do Piauí,Tanque do Piauí,Valença do Piauí,Várzea Grande
PI,8,262,262,Campo Largo do Piauí,Caraúbas do Piauí,Caxingó,Esperantina,Joaquim Pires,Joca Marques,Luzilândia,Madeiro,Matias Olímpio,Miguel Alves,Morro do Chapéu do Piauí,Murici dos Portelas,Nossa Senhora dos Remédios,Piracuruca,Porto,São José do Divino,São João do Arraial
PI,8,266,266,Bom Princípio do Piauí,Buriti dos Lopes,Cajueiro da Praia,Ilha Grande,Luís Correia,Parnaíba
PI,8,268,268,Aroeiras do Itaim
PI,8,269,269,Batalha,Cocal,Cocal dos Alves
PI,8,273,273,Nazária,Pau d'Arco do Piauí
PR,1,276,276,Castro,Colombo,Rio Branco do Sul
PR,1,277,277,Floresta,Itambé
PR,1,278,278,Clevelândia,Mangueirinha,Palmas,Reserva do Iguaçu
PR,1,279,279,Almirante Tamandaré,Araucária,Campo Largo,Campo Magro,Contenda,Curitiba,Fazenda Rio Grande,Itaperuçu,Mandirituba
PR,1,283,283,Bituruna,Coronel Domingos Soares,Guarapuava,Pinhão,Turvo
PR,1,288,288,Prudentópolis
PR,1,292,292,Atalaia,Mandaguaçu,Maringá,Nova Esperança,Ourizona,Paiçandu,Presidente Castelo Branco
PR,1,295,295,Ângulo
PR,1,370,370,Honório Serpa
PR,1,391,391,Cerro Azul
PR,2,276,276,Piraí do Sul,Ponta Grossa,Reserva,Ventania
PR,2,278,278,Candói,Goioxim
PR,2,279,279,Balsa Nova,Bocaiúva do Sul,Campina Grande do Sul,Lapa,Palmeira,Pinhais,Piraquara,Quatro Barras,Tunas do Paraná
PR,2,281,281,Altamira do Paraná,Ampére,Bela Vista do Caroba,Boa Esperança do Iguaçu,Boa Vista da Aparecida,Cruzeiro do Iguaçu,Céu Azul,Dois Vizinhos,Espigão Alto do Iguaçu,Francisco Beltrão,Lindoeste,Nova Esperança do Sudoeste,Nova Prata do Iguaçu,Pinhal de São Bento,Pranchita,Quedas do Iguaçu,Realeza,Salto do Lontra,Santa Izabel do Oeste,Santa Lúcia,Santo Antônio do Sudoeste,Saudade do Iguaçu,Sulina,São Jorge d'Oeste,Três Barras do Paraná,Ubiratã,Verê
PR,2,282,282,Capitão Leônidas Marques
PR,2,283,283,Campina do Simão,Cruz Machado,General Carneiro,Santa Maria do Oeste
PR,2,284,284,Arapoti,Imbaú,Jaguariaíva,Mauá da Serra,São Jerônimo da Serra,Wenceslau Braz
PR,2,286,286,Adrianópolis,Carambeí
PR,2,287,287,Inácio Martins
PR,2,288,288,Boa Ventura de São Roque,Cantagalo,Curiúva,Faxinal,Fernandes Pinheiro,Foz do Jordão,Guamiranga,Imbituva,Ipiranga,Irati,Ivaí,Manoel Ribas,Marquinho,Ortigueira,Palmital,Pitanga,Rebouças,Rosário do Ivaí,Teixeira Soares,Tibagi
PR,2,289,289,Conselheiro Mairinck,Guapirama,Jaboti,Pinhalão,São José da Boa Vista,Tomazina
PR,2,291,291,Iguatu
PR,2,292,292,Godoy Moreira,Kaloré,Lidianópolis,São João do Ivaí,São Pedro do Ivaí
PR,2,293,284,Ibaiti
PR,2,293,289,Joaquim Távora
PR,2,293,293,Congonhinhas,Figueira,Japira,Nova Santa Bárbara,Quatiguá,Santa Cecília do Pavão,Santo Antônio do Paraíso,Sapopema,São Sebastião da Amoreira,Telêmaco Borba
PR,2,294,294,Anahy,Arapuã,Ariranha do Ivaí,Borrazópolis,Braganey,Campina da Lagoa,Campo Bonito,Cruzmaltina,Cândido de Abreu,Diamante do Sul,Grandes Rios,Iretama,Ivaiporã,Jardim Alegre,Laranjal,Lunardelli,Mato Rico,Nova Cantu,Nova Laranjeiras,Nova Tebas,Rio Bonito do Iguaçu,Rio Branco do Ivaí,Roncador,Virmond
PR,2,296,296,Capanema,Planalto,Pérola d'Oeste
PR,2,354,354,Mallet,Rio Azul
PR,2,356,356,Barracão,Cascavel,Catanduvas,Chopinzinho,Enéas Marques,Laranjeiras do Sul,Pato Branco,Porto Barreiro,São João
PR,2,362,362,Antônio Olinto,Paula Freitas,Paulo Frontin,Porto Amazonas,Porto Vitória,Rio Negro,São João do Triunfo,São Mateus do Sul,União da Vitória
PR,2,363,363,Flor da Serra do Sul,Guaraniaçu,Ibema
PR,2,364,364,Agudos do Sul,Campo do Tenente,Piên,Quitandinha
PR,2,367,367,Bom Jesus do Sul,Bom Sucesso do Sul,Coronel Vivida,Itapejara d'Oeste,Manfrinópolis,Marmeleiro,Renascença,Salgado Filho,Vitorino
PR,2,370,370,Mariópolis
PR,2,385,385,Doutor Ulysses,Sengés
PR,3,277,277,Amaporã,Barbosa Ferraz,Cidade Gaúcha,Cruzeiro do Oeste,Doutor Camargo,Fênix,Guairaçá,Guaporema,Indianópolis,Ivatuba,Japurá,Jussara,Loanda,Maria Helena,Mariluz,Mirador,Moreira Sales,Nova Aliança do Ivaí,Nova Olímpia,Paraíso do Norte,Planaltina do Paraná,Quinta do Sol,Rondon,Santa Isabel do Ivaí,Santa Mônica,São Manoel do Paraná,São Tomé,Tapira
PR,3,279,279,São José dos Pinhais
PR,3,280,280,Diamante do Norte,Inajá,Itaúna do Sul,Marilena,Nova Londrina,Porto Rico,Santa Cruz de Monte Castelo,Santo Antônio do Caiuá,São João do Caiuá,São Pedro do Paraná,Terra Rica
PR,3,281,281,Cafelândia,Diamante d'Oeste,Juranda,Matelândia,Nova Aurora,Ramilândia,São José das Palmeiras,São Pedro do Iguaçu,Toledo,Tupãssi,Vera Cruz do Oeste
PR,3,282,282,Entre Rios do Oeste,Foz do Iguaçu,Guaíra,Itaipulândia,Santa Helena,Santa Terezinha de Itaipu
PR,3,284,284,Apucarana
PR,3,285,285,Alto Paraíso,Alto Piquiri,Altônia,Cafezal do Sul,Douradina,Esperança Nova,Icaraíma,Iporã,Ivaté,Perobal,Pérola,Querência do Norte,São Jorge do Patrocínio,Umuarama,Xambrê
PR,3,286,286,Antonina,Guaraqueçaba,Morretes,Paranaguá,Pontal do Paraná
PR,3,288,288,Jandaia do Sul
PR,3,289,289,Barra do Jacaré,Cambará,Carlópolis,Jacarezinho,Jundiaí do Sul,Salto do Itararé,Santa Amélia,Santana do Itararé,Santo Antônio da Platina
PR,3,290,290,Assaí,Bela Vista do Paraíso,Centenário do Sul,Florestópolis,Ibiporã,Jaguapitã,Leópolis,Londrina,Miraselva,Novo Itacolomi,Pitangueiras,Prado Ferreira
PR,3,291,291,Assis Chateaubriand,Brasilândia do Sul,Formosa do Oeste,Francisco Alves,Iracema do Oeste,Jesuítas,Marechal Cândido Rondon,Maripá,Medianeira,Mercedes,Nova Santa Rosa,Palotina,Pato Bragado,Quarto Centenário,Quatro Pontes,Terra Roxa
PR,3,292,292,Alto Paraná,Boa Esperança,Bom Sucesso,Cianorte,Engenheiro Beltrão,Goioerê,Guaraci,Iguaraçu,Janiópolis,Munhoz de Melo,Nossa Senhora das Graças,Paranavaí,Peabiru,Rancho Alegre d'Oeste,Santa Fé,Sarandi,Tapejara,Terra Boa,Tuneiras do Oeste
PR,3,293,293,Abatiá,Arapongas,Astorga,Califórnia,Cambira,Cambé,Cornélio Procópio,Marilândia do Sul,Nova América da Colina,Nova Fátima,Ribeirão Claro,Ribeirão do Pinhal,Rio Bom,Rolândia,Sabáudia,Siqueira Campos,Tamarana
PR,3,294,294,Araruna,Campo Mourão,Corumbataí do Sul,Farol,Luiziana,Mamborê,Mandaguari,Marialva,Marumbi
PR,3,295,295,Itaguajé,Jardim Olinda,Lupionópolis,Paranapoema,Santa Inês,Santo Inácio
PR,3,296,296,Missal,Serranópolis do Iguaçu,São Miguel do Iguaçu
PR,3,356,356,Corbélia,Santa Tereza do Oeste
PR,3,359,359,Matinhos
PR,3,363,363,Ouro Verde do Oeste
PR,3,364,364,Tijucas do Sul
PR,3,391,391,Andirá,Bandeirantes,Itambaracá,Santa Mariana,Uraí
PR,3,393,393,Cafeara,Porecatu
PR,3,394,394,Alvorada do Sul,Jataizinho,Primeiro de Maio,Rancho Alegre,Sertaneja,Sertanópolis
PR,4,277,277,São Carlos do Ivaí,São Jorge do Ivaí,Tamboara
PR,4,280,280,Paranacity
PR,4,292,292,Floraí,Flórida,Lobato,Uniflor
PR,4,295,295,Colorado,Cruzeiro do Sul
PR,5,359,359,Guaratuba
RJ,2,173,173,São José do Vale do Rio Preto
RJ,2,308,308,Nova Friburgo,Teresópolis
RJ,2,309,309,Areal
RJ,3,79,79,Natividade,Porciúncula
RJ,3,132,132,Cordeiro,Duas Barras
RJ,3,148,305,Petrópolis
RJ,3,155,155,Cantagalo,Carmo,Macuco,Sapucaia
RJ,3,173,173,Bom Jardim,Santa Maria Madalena,São Sebastião do Alto,Trajano de Morais,Varre-Sai
RJ,3,297,297,Araruama,Armação de Búzios,Arraial do Cabo,Iguaba Grande,Saquarema,Silva Jardim,São Pedro da Aldeia
RJ,3,300,300,Magé
RJ,3,302,302,Casimiro de Abreu
RJ,3,303,303,Cachoeiras de Macacu,Guapimirim,Itaboraí,Maricá,Rio Bonito,Tanguá
RJ,3,304,304,Parati
RJ,3,306,306,Itatiaia,Miguel Pereira,Paty do Alferes,Porto Real,Quatis,Resende,Rio Claro,Rio das Flores
RJ,3,306,309,Valença
RJ,3,309,309,Barra Mansa,Comendador Levy Gasparian,Paraíba do Sul,Pinheiral,Piraí,Sumidouro,Três Rios,Vassouras,Volta Redonda
RJ,5,79,79,Bom Jesus do Itabapoana,Itaperuna,Laje do Muriaé,Miracema
RJ,5,298,298,Aperibé,Cambuci,Cardoso Moreira,Italva,Itaocara,Santo Antônio de Pádua,São Fidélis,São José de Ubá
RJ,5,299,299,Campos dos Goytacazes,Quissamã,São Francisco de Itabapoana,São João da Barra
RJ,5,302,302,Carapebus,Conceição de Macabu,Macaé,Rio das Ostras
RJ,5,303,300,Duque de Caxias
RJ,5,303,303,Niterói,São Gonçalo
RJ,5,307,307,Belford Roxo,Japeri,Mesquita,Nova Iguaçu,Paracambi,Queimados,Seropédica
RJ,5,309,309,Barra do Piraí,Engenheiro Paulo de Frontin,Mendes
RJ,8,297,297,Cabo Frio
RJ,8,303,307,Rio de Janeiro
RJ,8,304,304,Angra dos Reis
RJ,8,307,307,Itaguaí,Mangaratiba,Nilópolis,São João de Meriti
RN,7,65,65,Coronel João Pessoa,Paraná
RN,7,66,66,São Miguel
RN,7,72,72,Encanto,Francisco Dantas,Pau dos Ferros,Rafael Fernandes,São Francisco do Oeste
RN,7,239,239,Bodó,Cerro Corá,Coronel Ezequiel,Tenente Laurentino Cruz
RN,7,244,244,Luís Gomes,Martins,Portalegre,Serrinha dos Pintos,Venha-Ver
RN,7,245,245,Acari,Carnaúba dos Dantas,Currais Novos,Florânia,Ipueira,Jardim do Seridó,Ouro Branco,Parelhas,Santana do Seridó,São Vicente
RN,7,246,246,Alexandria,Almino Afonso,Antônio Martins,Doutor Severiano,Frutuoso Gomes,José da Penha,Major Sales,Marcelino Vieira,Pilões,Riacho de Santana,Tenente Ananias,Água Nova
RN,7,256,256,João Dias
RN,7,310,310,Augusto Severo,Itaú,Janduís,Lucrécia,Olho-d'Água do Borges,Rafael Godeiro,Riacho da Cruz,Rodolfo Fernandes,Severiano Melo,Taboleiro Grande,Triunfo Potiguar,Umarizal,Viçosa
RN,7,311,311,Angicos,Caicó,Cruzeta,Jardim de Piranhas,Messias Targino,Patu,Santana do Matos,Serra Negra do Norte,São Fernando,São José do Seridó,São João do Sabugi,Timbaúba dos Batistas
RN,7,312,312,Ipanguaçu
RN,7,313,313,Açu,Governador Dix-Sept Rosado,Itajá,Jucurutu,Mossoró,Paraú,São Rafael,Upanema
RN,8,239,239,Jaçanã,Lagoa Nova,Monte das Gameleiras
RN,8,240,240,Serra de São Bento
RN,8,241,241,Brejinho,Caiçara do Rio do Vento,Januário Cicco,Lagoa d'Anta,Lagoa de Velhos,Montanhas,Nova Cruz,Passa e Fica,Presidente Juscelino,Ruy Barbosa,Santo Antônio,Serrinha,São José do Campestre,Sítio Novo,Tangará
RN,8,242,242,Campo Redondo,Equador
RN,8,245,245,Japi,Lajes Pintadas,São Bento do Trairí
RN,8,310,310,Caraúbas,Serra do Mel
RN,8,311,311,Fernando Pedroza,Lajes,Pedra Preta,Santa Cruz,São Tomé
RN,8,312,312,Afonso Bezerra,Alto do Rodrigues,Caiçara do Norte,Carnaubais,Galinhos,Guamaré,Macau,Pedro Avelino,Pendências,Porto do Mangue
RN,8,313,310,Apodi
RN,8,313,313,Areia Branca,Baraúna,Felipe Guerra,Grossos,Tibau
RN,8,314,312,Natal
RN,8,314,314,Arês,Barcelona,Baía Formosa,Bento Fernandes,Bom Jesus,Canguaretama,Ceará-Mirim,Espírito Santo,Extremoz,Goianinha,Ielmo Marinho,Jardim de Angicos,João Câmara,Jundiá,Lagoa Salgada,Lagoa de Pedras,Macaíba,Monte Alegre,Nísia Floresta,Parnamirim,Passagem,Pedro Velho,Poço Branco,Riachuelo,Santa Maria,Senador Elói de Souza,Senador Georgino Avelino,São Gonçalo do Amarante,São José de Mipibu,São Paulo do Potengi,São Pedro,Taipu,Tibau do Sul,Vera Cruz,Vila Flor,Várzea
RN,8,315,315,Jandaíra,Maxaranguape,Parazinho,Pedra Grande,Pureza,Rio do Fogo,São Bento do Norte,São Miguel do Gostoso,Touros
RO,8,220,220,Cabixi,Pimenteiras do Oeste
RO,8,316,316,Alto Paraíso,Ariquemes,Buritis,Cacaulândia,Campo Novo de Rondônia,Costa Marques,Cujubim,Governador Jorge Teixeira,Jaru,Machadinho d'Oeste,Monte Negro,Rio Crespo,Theobroma,Vale do Anari,Vale do Paraíso
RO,8,317,317,Alta Floresta d'Oeste,Alto Alegre dos Parecis,Alvorada d'Oeste,Cacoal,Castanheiras,Cerejeiras,Chupinguaia,Corumbiara,Espigão d'Oeste,Ji-Paraná,Ministro Andreazza,Mirante da Serra,Nova Brasilândia d'Oeste,Nova União,Novo Horizonte do Oeste,Ouro Preto do Oeste,Parecis,Pimenta Bueno,Presidente Médici,Primavera de Rondônia,Rolim de Moura,Santa Luzia d'Oeste,Seringueiras,São Felipe d'Oeste,São Francisco do Guaporé,São Miguel do Guaporé,Teixeirópolis,Urupá
RO,8,318,318,Candeias do Jamari,Guajará-Mirim,Itapuã do Oeste,Nova Mamoré,Porto Velho
RO,8,319,319,Colorado do Oeste,Vilhena
RR,8,320,320,Alto Alegre,Amajari,Boa Vista,Bonfim,Cantá,Caracaraí,Caroebe,Iracema,Mucajaí,Normandia,Pacaraima,Rorainópolis,São João da Baliza,São Luiz,Uiramutã
RS,1,323,323,Antônio Prado,Barão,Bento Gonçalves,Carlos Barbosa,Garibaldi,Imbé,Morro Reuter,Nova Petrópolis,Nova Pádua,Nova Roma do Sul,Salvador do Sul,São Pedro da Serra,Vale Real,Veranópolis,Vila Flores
RS,1,324,324,Linha Nova,Santa Maria do Herval
RS,1,326,326,Campestre da Serra,Canela,Caxias do Sul,Farroupilha,Flores da Cunha,Gramado,Ipê,São Francisco de Paula,São Marcos
RS,1,335,335,Almirante Tamandaré do Sul
RS,1,337,337,Bom Princípio,Feliz,Harmonia,Igrejinha,Parobé,Picada Café,Presidente Lucena,Riozinho,Santo Antônio da Patrulha,São José do Hortêncio,São Vendelino,Taquara,Três Coroas,Tupandi
RS,1,339,339,Alto Feliz,Forquetinha
RS,1,349,349,Arroio do Sal,Itati,Terra de Areia,Três Forquilhas
RS,1,350,350,Capão da Canoa,Caraã,Maquiné,Rolante,Xangri-lá
RS,1,352,352,Bom Jesus,Jaquirana,Monte Alegre dos Campos,Muitos Capões,Vacaria
RS,1,369,346,São José dos Ausentes
RS,2,296,296,São Pedro das Missões
RS,2,321,321,Alegrete,Manoel Viana,São Francisco de Assis
RS,2,322,322,Aceguá,Bagé,Candiota,Herval,Hulha Negra,Lavras do Sul,Morro Redondo,Vila Nova do Sul
RS,2,323,323,André da Rocha,Boa Vista do Sul,Boqueirão do Leão,Capitão,Coqueiro Baixo,Coronel Pilar,Cotiporã,Doutor Ricardo,Fagundes Varela,Guaporé,Monte Belo do Sul,Nova Araçá,Nova Bassano,Nova Prata,Paraí,Pouso Novo,Progresso,Protásio Alves,Sentinela do Sul,Serafina Corrêa,São Jorge,São Valentim do Sul,União da Serra,Vespasiano Correa,Vista Alegre do Prata
RS,2,324,324,Caçapava do Sul,Encruzilhada do Sul,Itaara,Santana da Boa Vista,Silveira Martins,Vale do Sol
RS,2,325,325,Amaral Ferrador,Arroio do Padre,Barão do Triunfo,Camaquã,Chuvisca,Dom Feliciano,Mariana Pimentel,Sertão Santana,Turuçu
RS,2,327,327,Canguçu,Cerro Grande do Sul,Cristal,Pedras Altas,Pinheiro Machado,Piratini
RS,2,328,328,Chuí,Santa Vitória do Palmar
RS,2,329,329,Ajuricaba,Alegria,Alto Alegre,Anta Gorda,Arroio do Tigre,Augusto Pestana,Barra Funda,Boa Vista do Cadeado,Boa Vista do Incra,Bozano,Camargo,Campos Borges,Canudos do Vale,Chapada,Colorado,Condor,Cruz Alta,Dois Lajeados,Ernestina,Espumoso,Estrela Velha,Fortaleza dos Valos,Giruá,Gramado Xavier,Ibarama,Ibirubá,Ijuí,Independência,Inhacorá,Jacuizinho,Júlio de Castilhos,Lagoa dos Três Cantos,Montauri,Mormaço,Nova Alvorada,Nova Boa Vista,Nova Bréscia,Novo Xingu,Não-Me-Toque,Panambi,Pejuçara,Pinhal Grande,Putinga,Quinze de Novembro,Salto do Jacuí,Segredo,Selbach,Sobradinho,São Martinho da Serra,São Valério do Sul,Tapera,Tio Hugo,Três de Maio,Tunas,Tupanciretã,Victor Graeff,Vila Maria
RS,2,330,330,Erebango,Erechim,Erval Grande,Faxinalzinho,Gaurama,Itatiba do Sul,Quatro Irmãos,Sertão,São João da Urtiga,São Valentim
RS,2,331,331,Alpestre,Ametista do Sul,Aratiba,Barra do Rio Azul,Bom Progresso,Braga,Campo Novo,Carlos Gomes,Cerro Grande,Constantina,Coronel Bicaco,Crissiumal,Derrubadas,Engenho Velho,Erval Seco,Esperança do Sul,Gramado dos Loureiros,Humaitá,Lajeado do Bugre,Liberato Salzano,Marcelino Ramos,Mariano Moro,Miraguaí,Novo Barreiro,Novo Tiradentes,Palmitinho,Pinhal,Planalto,Ponte Preta,Rodeio Bonito,Ronda Alta,Rondinha,Sagrada Família,Sarandi,Sede Nova,Severiano de Almeida,São José das Missões,São Martinho,Tenente Portela,Tiradentes do Sul,Três Passos,Vista Gaúcha
RS,2,332,332,Arroio Grande,Capão do Leão,Cerrito,Jaguarão,Pedro Osório,Pelotas
RS,2,333,333,Capão Bonito do Sul,Caseiros,Gentil,Ibiraiaras,Lagoa Vermelha,Muliterno,Pinhal da Serra,Tupanci do Sul
RS,2,334,334,Arambaré,Mostardas,São Lourenço do Sul,Tapes,Tavares
RS,2,335,335,Boa Vista das Missões,Campinas do Sul,Carazinho,Coqueiros do Sul,Cruzaltense,Entre Rios do Sul,Jacutinga,Nonoai,Palmeira das Missões,Rio dos Índios,Santo Antônio do Planalto,Trindade do Sul,Três Palmeiras
RS,2,336,336,Barão de Cotegipe,Benjamin Constant do Sul,Cacique Doble,Centenário,Charrua,Ciríaco,Coxilha,David Canabarro,Estação,Floriano Peixoto,Getúlio Vargas,Guabiju,Ibiaçá,Ipiranga do Sul,Mato Castelhano,Maximiliano de Almeida,Paim Filho,Passo Fundo,Paulo Bento,Pontão,Sananduva,Santa Cecília do Sul,Santo Antônio do Palma,Santo Expedito do Sul,São Domingos do Sul,Tapejara,Três Arroios,Vanini,Viadutos,Vila Lângaro,Água Santa,Áurea
RS,2,337,337,Alvorada,Araricá,Bom Retiro do Sul,Brochier,Cachoeirinha,Campo Bom,Canoas,Capela de Santana,Dois Irmãos,Esteio,Estância Velha,Glorinha,Gravataí,Ivoti,Lajeado,Lindolfo Collor,Maratá,Montenegro,Nova Hartz,Novo Hamburgo,Pareci Novo,Portão,Sapiranga,Sapucaia do Sul,São José do Sul,São Leopoldo,São Sebastião do Caí,Tabaí,Taquari,Viamão
RS,2,338,338,Quaraí
RS,2,339,339,Arroio do Meio,Butiá,Cachoeira do Sul,Candelária,Cerro Branco,Colinas,Cruzeiro do Sul,Encantado,Estrela,Fazenda Vilanova,Imigrante,Marques de Souza,Mato Leitão,Minas do Leão,Muçum,Novo Cabrais,Passo do Sobrado,Paverama,Poço das Antas,Pântano Grande,Relvado,Rio Pardo,Roca Sales,Santa Clara do Sul,Santa Cruz do Sul,Santa Tereza,Sinimbu,Teutônia,Travesseiro,Vale Verde,Venâncio Aires,Vera Cruz,Westfalia
RS,2,340,340,Agudo,Dilermando de Aguiar,Dona Francisca,Faxinal do Soturno,Formigueiro,Ivorá,Jaguari,Mata,Nova Palma,Paraíso do Sul,Restinga Seca,Santa Maria,São João do Polêsine,São Pedro do Sul,São Sepé,Toropi
RS,2,341,341,Santana do Livramento
RS,2,342,342,Capão do Cipó,Jari,Nova Esperança do Sul,Quevedos,Santiago,Unistalda
RS,2,343,343,Chiapetta,Dois Irmãos das Missões,Jaboticaba,Nova Ramada,Redentora,Saldanha Marinho,Santa Bárbara do Sul,Santo Augusto,Seberi
RS,2,344,344,Garruchos,Itaqui,Maçambará,Pirapó,Porto Lucena,Porto Xavier,São Borja
RS,2,345,345,Cacequi,Dom Pedrito,Rosário do Sul,Santa Margarida do Sul,São Gabriel,São Vicente do Sul
RS,2,347,347,Alecrim,Barra do Guarita,Boa Vista do Buricá,Bossoroca,Caibaté,Campina das Missões,Catuípe,Cerro Largo,Coronel Barros,Cândido Godói,Dezesseis de Novembro,Doutor Maurício Cardoso,Entre-Ijuís,Eugênio de Castro,Guarani das Missões,Horizontina,Itacurubi,Jóia,Mato Queimado,Nova Candelária,Novo Machado,Pinheirinho do Vale,Porto Mauá,Porto Vera Cruz,Rolador,Roque Gonzales,Salvador das Missões,Santa Rosa,Santo Antônio das Missões,Santo Cristo,Santo Ângelo,Senador Salgado Filho,Sete de Setembro,São José do Inhacorá,São Luiz Gonzaga,São Miguel das Missões,São Nicolau,São Paulo das Missões,São Pedro do Butiá,Tucunduva,Tuparendi,Ubiretama,Vitória das Missões
RS,2,348,348,Arvorezinha,Barros Cassal,Casca,Fontoura Xavier,Herveiras,Ibirapuitã,Ilópolis,Itapuca,Lagoa Bonita do Sul,Lagoão,Marau,Nicolau Vergueiro,Passa Sete,Soledade,São José do Herval,Sério
RS,2,349,349,Mampituba,Três Cachoeiras
RS,2,350,350,Balneário Pinhal,Capivari do Sul,Cidreira,Osório,Palmares do Sul,Tramandaí
RS,2,351,351,Barra do Quaraí,Uruguaiana
RS,2,352,352,Cambará do Sul,Esmeralda
RS,2,361,361,Barracão,Machadinho,São José do Ouro
RS,2,369,369,Morrinhos do Sul
RS,3,296,296,Iraí,Vicente Dutra
RS,3,331,331,Cristal do Sul,Frederico Westphalen,Taquaruçu do Sul,Vista Alegre
RS,3,332,332,Rio Grande
RS,3,334,334,São José do Norte
RS,3,337,337,Arroio dos Ratos,Barra do Ribeiro,Charqueadas,Eldorado do Sul,General Câmara,Guaíba,Nova Santa Rita,Porto Alegre,São Jerônimo,Triunfo
RS,3,343,343,Caiçara
RS,3,349,349,Dom Pedro de Alcântara,Torres
SC,1,333,333,Correia Pinto
SC,1,346,346,Bom Jardim da Serra,Painel
SC,1,352,352,Campo Belo do Sul,Capão Alto
SC,1,354,354,Ponte Alta
SC,1,355,355,Bocaina do Sul,Lages,Otacílio Costa,Palmeira,Rio Rufino
SC,1,355,368,Urubici
SC,1,361,361,Passos Maia
SC,1,366,366,São Joaquim,Urupema
SC,2,278,278,Faxinal dos Guedes
SC,2,281,281,São Bernardino
SC,2,283,283,Irani
SC,2,287,287,Calmon,Matos Costa
SC,2,296,296,Barra Bonita,Caibi,Flor do Sertão,Mondaí,Riqueza,Santa Terezinha do Progresso,Saudades,São Carlos,São João do Oeste,Águas de Chapecó
SC,2,330,330,Lindóia do Sul,Xaxim
SC,2,331,331,Alto Bela Vista,Arabutã,Arvoredo,Bandeirante,Capinzal,Caxambu do Sul,Concórdia,Cunha Porã,Cunhataí,Descanso,Entre Rios,Formosa do Sul,Guatambu,Ipira,Iporã do Oeste,Ipumirim,Iraceminha,Irati,Itá,Jardinópolis,Lacerdópolis,Modelo,Nova Erechim,Ouro,Paial,Palmitos,Paraíso,Peritiba,Pinhalzinho,Piratuba,Quilombo,Romelândia,Santa Helena,Santiago do Sul,Seara,Sul Brasil,São Miguel da Boa Vista,Tunápolis,União do Oeste,Xavantina
SC,2,333,333,Anita Garibaldi
SC,2,347,347,Itapiranga
SC,2,349,349,Praia Grande
SC,2,353,353,Araranguá,Balneário Arroio do Silva,Ermo,Jacinto Machado,Maracajá,Meleiro,Sombrio,Turvo
SC,2,354,354,Campos Novos,Catanduvas,Caçador,Frei Rogério,Lebon Régis,Macieira,Monte Carlo,Timbó Grande
SC,2,355,355,Cerro Negro,Curitibanos,Fraiburgo,Ponte Alta do Norte,Santa Cecília,São Cristovão do Sul,São José do Cerrito
SC,2,356,356,Dionísio Cerqueira,Palma Sola
SC,2,358,358,Santa Rosa de Lima
SC,2,360,360,Agrolândia,Agronômica,Anitápolis,Atalanta,Aurora,Braço do Trombudo,Chapadão do Lageado,Herval d'Oeste,Ibicaré,Ituporanga,Laurentino,Luzerna,Mirim Doce,Petrolândia,Pouso Redondo,Rio do Campo,Rio do Oeste,Rio do Sul,Salete,Santa Terezinha,São Bonifácio,Taió,Trombudo Central
SC,2,360,361,Joaçaba
SC,2,361,361,Abdon Batista,Abelardo Luz,Arroio Trinta,Brunópolis,Celso Ramos,Erval Velho,Ibiam,Iomerê,Jaborá,Ouro Verde,Pinheiro Preto,Ponte Serrada,Presidente Castelo Branco,Rio das Antas,Salto Veloso,Tangará,Treze Tílias,Vargem,Videira,Zortéa,Água Doce
SC,2,362,362,Bela Vista do Toldo,Canoinhas,Irineópolis,Mafra,Major Vieira,Monte Castelo,Papanduva,Porto União,Três Barras
SC,2,363,363,Campo Erê,São Lourenço do Oeste
SC,2,364,364,Itaiópolis
SC,2,365,365,Capivari de Baixo,Imaruí,Imbituba,Jaguaruna,Laguna,São Martinho,Treze de Maio,Tubarão
SC,2,367,363,Novo Horizonte
SC,2,367,367,Anchieta,Belmonte,Bom Jesus,Bom Jesus do Oeste,Coronel Martins,Galvão,Guaraciaba,Guarujá do Sul,Ipuaçu,Maravilha,Princesa,Saltinho,Serra Alta,São Domingos,São José do Cedro,São Miguel d'Oeste,Tigrinhos
SC,2,369,369,Armazém,Braço do Norte,Cocal do Sul,Criciúma,Forquilhinha,Gravatal,Grão Pará,Içara,Lauro Muller,Morro Grande,Morro da Fumaça,Nova Veneza,Orleans,Pedras Grandes,Rio Fortuna,Sangão,Siderópolis,São Ludgero,Timbé do Sul,Treviso,Urussanga
SC,2,370,370,Jupiá,Vargem Bonita,Vargeão,Xanxerê
SC,3,296,296,Águas Frias
SC,3,330,330,Cordilheira Alta
SC,3,331,331,Coronel Freitas,Lajeado Grande,Marema,Nova Itaberaba,Planalto Alegre
SC,3,349,349,Balneário Gaivota,Passo de Torres,Santa Rosa do Sul,São João do Sul
SC,3,355,355,Bom Retiro
SC,3,357,357,Antônio Carlos,Balneário Camboriú,Biguaçu,Bombinhas,Camboriú,Canelinha,Florianópolis,Garopaba,Governador Celso Ramos,Ilhota,Itajaí,Itapema,Navegantes,Nova Trento,Palhoça,Paulo Lopes,Porto Belo,Santo Amaro da Imperatriz,São José,São João Batista,Tijucas,Águas Mornas
SC,3,358,358,Apiúna,Ascurra,Benedito Novo,Blumenau,Botuverá,Brusque,Corupá,Gaspar,Guabiruba,Ibirama,Indaial,José Boiteux,Luiz Alves,Major Gercino,Massaranduba,Pomerode,Presidente Getúlio,Rio dos Cedros,Rodeio,São Pedro de Alcântara,Timbó
SC,3,359,359,Balneário Piçarras,Barra Velha,Guaramirim,Jaraguá do Sul,Penha,Schroeder,São João do Itaperiú
SC,3,360,360,Alfredo Wagner,Angelina,Dona Emma,Doutor Pedrinho,Leoberto Leal,Lontras,Presidente Nereu,Vidal Ramos,Vitor Meireles,Witmarsum
SC,3,362,362,Imbuia
SC,3,364,364,Campo Alegre,Rancho Queimado,Rio Negrinho,São Bento do Sul
SC,3,367,367,Chapecó
SC,5,359,359,Araquari,Balneário Barra do Sul,Garuva,Itapoá,Joinville,São Francisco do Sul
SE,8,4,4,Aquidabã,Capela,Cumbe,Gracho Cardoso,Itabi,Nossa Senhora das Dores,Nossa Senhora de Lourdes
SE,8,5,5,Japoatã,Malhada dos Bois,Muribeca,Pacatuba,São Francisco
SE,8,8,8,Canhoba,Canindé de São Francisco,Gararu,Porto da Folha
SE,8,33,33,Indiaroba,Santa Luzia do Itanhy
SE,8,51,51,Poço Redondo
SE,8,371,371,Aracaju,Barra dos Coqueiros,Carmópolis,Divina Pastora,Estância,General Maynard,Itaporanga d'Ajuda,Japaratuba,Laranjeiras,Maruim,Nossa Senhora do Socorro,Pirambu,Riachuelo,Rosário do Catete,Salgado,Santa Rosa de Lima,Santo Amaro das Brotas,Siriri,São Cristóvão
SE,8,372,372,Amparo de São Francisco,Brejo Grande,Cedro de São João,Ilha das Flores,Neópolis,Propriá,Santana do São Francisco,Telha
SE,8,373,373,Carira,Feira Nova,Frei Paulo,Macambira,Malhador,Monte Alegre de Sergipe,Nossa Senhora Aparecida,Nossa Senhora da Glória,Pinhão,Ribeirópolis,Simão Dias
SE,8,373,375,Poço Verde
SE,8,374,374,Arauá,Areia Branca,Boquim,Campo do Brito,Cristinápolis,Itabaiana,Itabaianinha,Lagarto,Moita Bonita,Pedra Mole,Pedrinhas,Riachão do Dantas,São Domingos,São Miguel do Aleixo,Tobias Barreto,Tomar do Geru,Umbaúba
SP,1,380,380,Campos do Jordão
SP,2,276,276,Bom Sucesso de Itararé
SP,2,286,286,Ribeira
SP,2,289,289,Riversul
SP,2,306,306,Cruzeiro,Lavrinhas
SP,2,385,385,Barra do Chapéu,Itaberá,Itapeva,Itapirapuã Paulista,Itararé,Nova Campina
SP,2,392,392,Charqueada,Piracicaba,Águas de São Pedro
SP,2,397,397,Biritiba-Mirim,Moji das Cruzes
SP,2,399,399,Cachoeira Paulista,Canas,Lorena,Piquete
SP,3,130,130,Divinolândia,Pedra Bela
SP,3,157,157,Santo Antônio do Pinhal
SP,3,158,158,São Sebastião da Grama
SP,3,279,279,Apiaí,Ribeirão Branco
SP,3,284,284,Timburi
SP,3,286,286,Barra do Turvo,Itaóca
SP,3,289,289,Assis,Barão de Antonina,Canitar,Chavantes,Fartura,Ipauçu,Itaporanga,Taguaí,Taquarivaí
SP,3,290,290,Borá
SP,3,293,293,Echaporã
SP,3,295,295,Euclides da Cunha Paulista,Rosana,Teodoro Sampaio
SP,3,304,304,Bertioga,Caraguatatuba,Ilhabela,São Sebastião,Ubatuba
SP,3,306,306,Arapeí,Areias,Bananal,Queluz,São José do Barreiro
SP,3,377,377,Alvinlândia,Angatuba,Arandu,Areiópolis,Avaré,Bernardino de Campos,Buri,Campina do Monte Alegre,Cerqueira César,Coronel Macedo,Garça,Iaras,Itaí,Lupércio,Manduri,Marília,Paranapanema,Paulistânia,Piraju,Pratânia,São Manuel,Taquarituba,Águas de Santa Bárbara,Óleo
SP,3,378,378,Agudos,Borebi,Cabrália Paulista,Duartina,Espírito Santo do Turvo,Fernão,Gália,Igaraçu do Tietê,Lençóis Paulista,Lucianópolis,Lutécia,Macatuba,Ocauçu,Oriente,Pompéia,Presidente Alves,Quintana,Vera Cruz,Álvaro de Carvalho
SP,3,379,379,Amparo,Araçariguama,Cabreúva,Capivari,Cordeirópolis,Cosmópolis,Engenheiro Coelho,Holambra,Indaiatuba,Itupeva,Jaguariúna,Louveira,Paulínia,Pedreira,Pirapora do Bom Jesus,Santa Isabel,Santo Antônio de Posse,Valinhos,Vinhedo
SP,3,381,381,Caconde,Monte Alegre do Sul,Socorro,São João da Boa Vista,Tapiratiba,Águas da Prata
SP,3,383,383,Arealva,Avaí,Bariri,Barra Bonita,Borborema,Iacanga,Ibitinga,Itaju
SP,3,384,384,Cubatão,Guarujá,Iporanga,Itanhaém,Itariri,Mongaguá,Peruíbe,Praia Grande,São Vicente
SP,3,385,385,Capão Bonito,Guapiara,Ribeirão Grande,Sarutaiá,Tejupá
SP,3,386,386,Conchal,Estiva Gerbi,Itapira,Lindóia,Mogi Guaçu,Mogi Mirim
SP,3,387,387,Aramina,Igarapava,Rifaina
SP,3,389,389,Adolfo,Braúna,Sabino
SP,3,390,390,Alto Alegre,Avanhandava,Balbinos,Cafelândia,Clementina,Getulina,Guaimbê,Guaiçara,Guarantã,Herculândia,Júlio Mesquita,Lins,Luiziânia,Mendonça,Novo Horizonte,Pirajuí,Pongaí,Promissão,Queiroz,Reginópolis,Tupã,Ubarana,Uru
SP,3,391,391,Campos Novos Paulista,Cândido Mota,Ibirarema,Oscar Bressane,Ourinhos,Palmital,Platina,Ribeirão do Sul,Salto Grande,Santa Cruz do Rio Pardo,São Pedro do Turvo,Tarumã,Ubirajara
SP,3,392,392,Americana,Anhembi,Artur Nogueira,Bofete,Conchas,Hortolândia,Iracemápolis,Jumirim,Laranjal Paulista,Mombuca,Monte Mor,Nova Odessa,Pereiras,Porangaba,Porto Feliz,Rafard,Rio das Pedras,Saltinho,Santa Bárbara d'Oeste,Santa Maria da Serra,Sumaré,São Pedro,Tietê,Torre de Pedra
SP,3,393,393,Bastos,Estrela do Norte,Iacri,Maracaí,Nantes
SP,3,394,394,Cruzália,Florínia,Iepê,Pedrinhas Paulista
SP,3,395,395,Botucatu,Espírito Santo do Pinhal,Itatinga,Pardinho,Santo Antônio do Jardim,Serra Negra,Águas de Lindóia
SP,3,396,396,Cunha,Joanópolis,Lagoinha,Pinhalzinho,Salesópolis,São Bento do Sapucaí,São Luís do Paraitinga,Vargem
SP,3,397,379,Campinas
SP,3,397,397,Alumínio,Arujá,Atibaia,Barueri,Bom Jesus dos Perdões,Bragança Paulista,Caieiras,Cajamar,Campo Limpo Paulista,Carapicuíba,Cotia,Diadema,Embu,Embu-Guaçu,Ferraz de Vasconcelos,Francisco Morato,Franco da Rocha,Guarulhos,Ibiúna,Igaratá,Itapecerica da Serra,Itapevi,Itaquaquecetuba,Itatiba,Jandira,Jarinu,Jundiaí,Mairinque,Mairiporã,Mauá,Morungaba,Natividade da Serra,Nazaré Paulista,Osasco,Piedade,Piracaia,Poá,Redenção da Serra,Ribeirão Pires,Rio Grande da Serra,Santana de Parnaíba,Santo André,Suzano,São Bernardo do Campo,São Caetano do Sul,São Paulo,São Roque,Taboão da Serra,Tapiraí,Tuiuti,Vargem Grande Paulista,Várzea Paulista
SP,3,398,398,Alambari,Araçoiaba da Serra,Boituva,Capela do Alto,Cerquilho,Cesário Lange,Elias Fausto,Guareí,Iperó,Itapetininga,Itu,Juquitiba,Pilar do Sul,Quadra,Salto,Salto de Pirapora,Sarapuí,Sorocaba,São Lourenço da Serra,São Miguel Arcanjo,Tatuí,Votorantim
SP,3,399,399,Aparecida,Caçapava,Guararema,Guaratinguetá,Jacareí,Jambeiro,Monteiro Lobato,Paraibuna,Pindamonhangaba,Potim,Roseira,Santa Branca,Silveiras,São José dos Campos,Taubaté,Tremembé
SP,3,400,400,Arco-Íris,Santópolis do Aguapeí
SP,4,135,135,Guaíra,Miguelópolis
SP,4,158,158,Altinópolis,Batatais,Brodowski,Cássia dos Coqueiros,Itirapuã
SP,4,162,162,Buritizal,Jeriquara,Restinga,Ribeirão Corrente
SP,4,376,376,Barrinha,Bebedouro,Cajobi,Dobrada,Embaúba,Guariba,Jaborandi,Jaboticabal,Matão,Monte Azul Paulista,Motuca,Palmares Paulista,Paraíso,Pirangi,Pitangueiras,Pontal,Pradópolis,Santa Ernestina,Severínia,Taiaçu,Taiúva,Taquaritinga,Terra Roxa,Viradouro
SP,4,377,377,Dois Córregos,Mineiros do Tietê
SP,4,378,378,Bauru,Bocaina,Jaú,Piratininga
SP,4,381,183,Santa Rosa de Viterbo
SP,4,381,381,Américo Brasiliense,Analândia,Araraquara,Cajuru,Casa Branca,Cravinhos,Descalvado,Dourado,Itobi,Luís Antônio,Mococa,Monte Alto,Nuporanga,Patrocínio Paulista,Sales Oliveira,Santa Lúcia,Santa Rita do Passa Quatro,Santo Antônio da Alegria,São José do Rio Pardo,São Simão,Tambaú,Vargem Grande do Sul
SP,4,382,382,Cristais Paulista,Franca,Pedregulho
SP,4,383,383,Boa Esperança do Sul,Boracéia,Gavião Peixoto,Guatapará,Itapuí,Itápolis,Nova Europa,Pederneiras,Rincão,Serrana,Tabatinga,Trabiju
SP,4,386,386,Aguaí,Araras,Leme,Pirassununga,Santa Cruz da Conceição,Santa Cruz das Palmeiras
SP,4,387,387,Colina,Dumont,Guará,Ipuã,Ituverava,Jardinópolis,Morro Agudo,Orlândia,Ribeirão Preto,Santa Cruz da Esperança,Serra Azul,Sertãozinho,São Joaquim da Barra,São José da Bela Vista,Taquaral
SP,4,392,392,Brotas,Corumbataí,Ipeúna,Limeira,Porto Ferreira,Ribeirão Bonito,Rio Claro,Santa Gertrudes
SP,4,393,393,Caiuá,Marabá Paulista,Mirante do Paranapanema,Sandovalina,Tarabaí
SP,4,395,395,Ibaté,Itirapina,São Carlos,Torrinha
SP,5,384,384,Cajati,Cananéia,Eldorado,Iguape,Ilha Comprida,Jacupiranga,Juquiá,Miracatu,Pariquera-Açu,Pedro de Toledo,Registro,Santos,Sete Barras
SP,5,389,389,Bilac,Birigui,Coroados
SP,5,400,400,Araçatuba
SP,6,135,135,Colômbia,Orindiúva
SP,6,189,189,Castilho,Ilha Solteira,Itapura,Nova Independência,Panorama,Paulicéia,Pereira Barreto,Rubinéia,Santa Mercedes,Suzanápolis,São João do Pau d'Alho
SP,6,295,295,Presidente Epitácio
SP,6,376,376,Altair,Ariranha,Bady Bassitt,Barretos,Catanduva,Catiguá,Cedral,Cândido Rodrigues,Elisiário,Fernando Prestes,Guapiaçu,Guaraci,Jaci,Marapoama,Mirassol,Nova Granada,Novais,Olímpia,Onda Verde,Pindorama,Potirendaba,Santa Adélia,São José do Rio Preto,Tabapuã,Uchoa,Vista Alegre do Alto
SP,6,383,383,Itajobi
SP,6,388,388,Aparecida d'Oeste,Aspásia,Auriflama,Dirce Reis,Dolcinópolis,Estrela d'Oeste,General Salgado,Guarani d'Oeste,Guzolândia,Indiaporã,Jales,Marinópolis,Mesópolis,Mira Estrela,Nova Canaã Paulista,Ouroeste,Palmeira d'Oeste,Paranapuã,Pontalinda,Populina,Santa Albertina,Santa Clara d'Oeste,Santa Fé do Sul,Santa Rita d'Oeste,Santa Salete,Santana da Ponte Pensa,São Francisco,São João das Duas Pontes,Três Fronteiras,Turmalina,Urânia,Vitória Brasil
SP,6,389,389,Barbosa,Brejo Alegre,Buritama,Gastão Vidigal,Glicério,Ibirá,Irapuã,José Bonifácio,Lourdes,Monções,Nipoã,Nova Aliança,Nova Castilho,Nova Luzitânia,Penápolis,Planalto,Turiúba,Urupês,Zacarias
SP,6,390,390,Sales
SP,6,391,391,Paraguaçu Paulista
SP,6,393,393,Alfredo Marcondes,Anhumas,Caiabu,Dracena,Indiana,Inúbia Paulista,Irapuru,João Ramalho,Junqueirópolis,Lucélia,Mariápolis,Martinópolis,Narandiba,Osvaldo Cruz,Parapuã,Piquerobi,Pirapozinho,Pracinha,Presidente Bernardes,Presidente Prudente,Presidente Venceslau,Quatá,Regente Feijó,Ribeirão dos Índios,Sagres,Salmourão,Santo Anastácio,Santo Expedito,Taciba,Álvares Machado
SP,6,393,394,Rancharia
SP,6,394,394,Emilianópolis
SP,6,400,400,Adamantina,Andradina,Bento de Abreu,Flora Rica,Flórida Paulista,Gabriel Monteiro,Guararapes,Guaraçaí,Lavínia,Mirandópolis,Monte Castelo,Murutinga do Sul,Nova Guataporanga,Ouro Verde,Pacaembu,Piacatu,Rinópolis,Rubiácea,Santo Antônio do Aracanguá,Sud Mennucci,Tupi Paulista,Valparaíso
SP,6,401,401,Américo de Campos,Bálsamo,Cardoso,Cosmorama,Fernandópolis,Floreal,Icém,Ipiguá,Macaubal,Macedônia,Magda,Meridiano,Mirassolândia,Monte Aprazível,Neves Paulista,Nhandeara,Palestina,Parisi,Paulo de Faria,Pedranópolis,Poloni,Pontes Gestal,Riolândia,Sebastianópolis do Sul,São João de Iracema,Tanabi,União Paulista,Valentim Gentil,Votuporanga,Álvares Florence
TO,6,408,408,Paranã
TO,7,27,27,Aurora do Tocantins,Novo Alegre,Ponte Alta do Bom Jesus,Rio da Conceição
TO,7,108,108,Recursolândia
TO,7,110,110,Campos Lindos
TO,7,113,113,Babaçulândia,Barra do Ouro,Filadélfia,Goiatins,Palmeirante
TO,7,117,117,Aguiarnópolis,Luzinópolis,Nazaré,Palmeiras do Tocantins,Santa Terezinha do Tocantins,Tocantinópolis
TO,7,121,121,Maurilândia do Tocantins
TO,7,234,234,Marianópolis do Tocantins
TO,7,264,264,Lizarda,Mateiros,São Félix do Tocantins
TO,7,402,402,Angico,Araguaína,Darcinópolis,Wanderlândia
TO,7,404,404,Arraias,Dianópolis,Novo Jardim,Taguatinga
TO,7,405,405,Araguaçu,Dueré,Formoso do Araguaia,Lagoa da Confusão,Sandolândia
TO,7,406,406,Aliança do Tocantins,Alvorada,Cariri do Tocantins,Crixás do Tocantins,Figueirópolis,Gurupi,Santa Rita do Tocantins
TO,7,407,407,Abreulândia,Aparecida do Rio Negro,Barrolândia,Brejinho de Nazaré,Chapada de Areia,Cristalândia,Divinópolis do Tocantins,Fátima,Lagoa do Tocantins,Monte Santo do Tocantins,Monte do Carmo,Nova Rosalândia,Novo Acordo,Oliveira de Fátima,Palmas,Paraíso do Tocantins,Pindorama do Tocantins,Pium,Ponte Alta do Tocantins,Porto Nacional,Pugmil,Santa Tereza do Tocantins
TO,7,408,408,Almas,Chapada da Natividade,Combinado,Conceição do Tocantins,Jaú do Tocantins,Lavandeira,Natividade,Palmeirópolis,Porto Alegre do Tocantins,São Valério da Natividade,Taipas do Tocantins
TO,7,409,409,Bom Jesus do Tocantins,Centenário,Fortaleza do Tabocão,Guaraí,Itacajá,Itapiratins,Lajeado,Miracema do Tocantins,Miranorte,Pedro Afonso,Rio Sono,Rio dos Bois,Santa Maria do Tocantins,Tocantínia,Tupirama,Tupiratins
TO,7,410,410,Ipueiras,Peixe,Santa Rosa do Tocantins,Silvanópolis,Sucupira,São Salvador do Tocantins,Talismã
TO,8,117,117,Ananás,Cachoeirinha,Riachinho
TO,8,121,121,Axixá do Tocantins,Itaguatins,São Miguel do Tocantins,Sítio Novo do Tocantins
TO,8,225,225,Araguanã,Pau d'Arco,Xambioá
TO,8,232,232,Buriti do Tocantins,Carrasco Bonito
TO,8,234,234,Araguacema,Caseara
TO,8,402,402,Aragominas,Arapoema,Bandeirantes do Tocantins,Bernardo Sayão,Carmolândia,Colinas do Tocantins,Muricilândia,Nova Olinda,Piraquê,Santa Fé do Araguaia
TO,8,403,403,Araguatins,Augustinópolis,Esperantina,Praia Norte,Sampaio,São Bento do Tocantins,São Sebastião do Tocantins
TO,8,407,407,Colméia
TO,8,409,409,Brasilândia do Tocantins,Couto de Magalhães,Dois Irmãos do Tocantins,Goianorte,Itaporã do Tocantins,Juarina,Pequizeiro,Presidente Kennedy`;
