import { describe, expect, test } from 'vitest';
import { allergensInIngredient, allergensInTag } from './allergen-matching';

/** Tags by all that they name. The examples are model-written. */
const TAGS = {
  '': `it:farina di grano saraceno; it:fiocchi di grano saraceno; it:semola di grano saraceno; fr:sirop de malt de riz;
    it:sciroppo di malto di riso; es:malta de maíz; nl:rijstmoutstroop; pl:słód ryżowy; sv:rismalt; nl:boekweitmeel;
    nl:muskaatnoten; nl:notenmuskaat; nl:cocosnoot; sv:muskotnötter; es:nueces moscadas; pt:nozes-moscadas;
    it:noce cocco; de:Muskatnüsse; fr:noix de muscades; pl:orzeszki piniowe; sv:pinjenötter; sv:kokosnötsolja;
    es:leche de nuez de coco; it:latte cocco; pl:mleko z kokosa; pl:kokosowe mleczko; pl:masło z kakao;
    pl:kakaowe masło; en:cocoa mass and butter; de:Kakaomasse und -butter; nl:cacaomassa en -boter; fr:cacao (beurre);
    fr:cacao (pâte, beurre); en:cocoa (butter and powder); fr:cacao-beurre; en:sunflower butter; de:Kokos-Creme;
    en:pumpkin seed butter; pt:creme de coco; nl:melk van kokos; it:burro di karité; pl:masło shea; sv:sheasmör;
    en:free from milk and eggs; de:ohne Milch und Ei; en:no milk or eggs; es:sin gluten y lactosa;
    it:senza latte e uova; pl:bez glutenu i mleka; sv:utan mjölk och ägg; nl:zonder melk en noten;
    pt:sem leite nem ovos; en:contains no peanuts or tree nuts or soy; es:linaza dorada; pt:sal-gema;
    es:cerveza clara; en:glucono-delta-lactone; de:Weinsteinsäure; de:Pfefferkörner; de:Kichererbsenmehl;
    de:Rindfleisch; de:Brauerei; de:Hefeextrakt; nl:aardappelzetmeel; nl:prei; nl:aardbei; nl:citroenzuur;
    sv:majsstärkelse; sv:kompost; sv:rostad lök; sv:nötfärs; pl:skrobia ziemniaczana; pl:mąka gryczana;
    pt:amido de milho; pt:pimenta em grão; it:pepe in grani; it:pesca; fr:pêche; es:mantequilla de karité;
    pl:kokosowy orzech; fr:blés noirs; sv:äggplanta; es:setas de ostra; it:funghi ostrica`,
  milk: `pl:mleko z kakao; pl:kakaowe mleko; pl:czekolada mleczna kokosowa; pl:śmietanka kakaowa; en:mango cream;
    de:Vollmilch Kakao; de:Milch Kokos; it:latte cacao; fr:cacao, beurre; fr:cacao (pâte), beurre; en:cocoa milk;
    de:Kakaopulver und Butter; de:Kakaomasse und Butterreinfett; en:cocoa mass and butter oil; en:cocoa buttermilk;
    en:coconut milk chocolate; es:sal mantequilla; en:no sugar and milk; de:Butterschmalz; en:ost; fr:ser;
    de:Sauerrahmbutter; de:Schmelzkäse; de:Kaffeesahne; de:Rahmspinat; nl:slagroompoeder; nl:magere melkpoeder;
    nl:roomijs; nl:zure room; nl:botervet; sv:vasslepulver; sv:färskost; sv:filmjölk; sv:smörolja; pl:serka; pl:sery;
    pl:mlekiem; pl:masłem; pl:maśle; it:formaggini; it:grana; pt:natas; pt:lactossoro; es:caseinato;
    fr:caséinates; fr:laitages; fr:crémeux au lait; en:sodium caseinate; en:milkfat; en:half and half; en:buttered toast`,
  eggs: `pt:gema; pt:gemas pasteurizadas; es:claras; de:Eier freier Haltung; de:Nudeln ohne Gluten und Ei;
    fr:sans gluten et œufs frais; de:Hühnertrockeneiweiß; de:Eiern; de:Wachteleier; de:Rührei; nl:ei; nl:eiwitten van ei;
    nl:eierpoeder; nl:kippeneiwit; sv:hönsägg; sv:äggulepulver; en:äggnudlar; pl:jajeczny; it:ovoprodotti; it:all'uovo;
    es:ovoalbúmina; pt:lisozima; it:lisozima; de:Lysozym; pl:lizozym; fr:blancs d'œufs; en:egg whites;
    de:Bodenhaltungseier; nl:kwarteleieren`,
  'eggs milk': 'fr:lait sans lactose et œufs; de:Milch (ohne Laktose) und Ei',
  'milk soybeans': 'fr:soja lait; es:soja leche; it:soia latte; pt:soja leite; pl:soja mleko; fr:soja crème',
  'milk nuts': 'pl:mleko z orzechami; fr:amande lait; de:Haselnuss Milchpulver',
  gluten: `en:råg; it:farina di grano; it:grano saraceno e grano duro; fr:malt de riz et malt d'orge; pl:kasza manna;
    de:Buchweizen und Weizen; de:Emmervollkornmehl; de:Urdinkel; nl:speltbloem; nl:volkorenspeltmeel; nl:havermout;
    nl:moutextract; sv:durumvete; sv:vetefiber; sv:kornflingor; sv:maltextrakt; sv:dinkelmjöl; pl:otręby pszenne;
    pl:płatki owsiane; pl:żytem; pl:pęczak; it:semola rimacinata di grano; es:sémola de trigo; pt:farinha de trigo;
    es:harina de avena; fr:son de blé; en:graham flour; en:oatmilk; en:oatbran; en:panko; de:Hafermilch`,
  fish: `es:dorada; es:filete de dorada; pt:dourada; en:lax; fr:sill; en:vis; de:Räucherlachs; de:Bismarckhering;
    de:Rotbarschfilet; nl:visolie; nl:kabeljauwfilet; nl:zalmfilet; sv:laxfilé; sv:tonfisk; sv:sillen; pl:sardynki;
    pl:rybny; it:alici; it:sarde; pt:sardinhas; pt:atuns; es:atunes; es:salmones; fr:sardines; en:codfish; en:tunafish`,
  nuts: `de:Walnusskerne; de:Cashewkerne; de:Pekannüsse; de:Mandelmilch; nl:amandelen; nl:pecannoten; nl:notenpasta;
    nl:pistachenoten; sv:paranötter; sv:sötmandel; sv:pekannöt; sv:paranöt; sv:nötkräm; pl:orzechów laskowych; it:pistacchio;
    it:anacardi; pt:pistácios; es:piñones y nueces; fr:noix du Brésil; nl:muskaatnoten en walnoten; it:latte di mandorla`,
  peanuts: `en:maní; en:aceite de maní; es:cacahuetes; de:Erdnussöl; nl:pindasaus; nl:apennootjes; sv:jordnötsolja;
    pl:olej arachidowy; pl:orzeszkami ziemnymi; pl:orzech ziemny; pt:manteiga de amendoim; it:burro di arachidi`,
  crustaceans: 'de:Nordseekrabben; nl:rivierkreeftjes; sv:räkskal; sv:havskräftor; pl:raki; it:mazzancolle; es:nécoras',
  molluscs: 'de:Jakobsmuscheln; nl:mosselvlees; sv:kammusslor; pl:przegrzebki; it:moscardini; pt:chocos; it:cozza',
  soybeans:
    'de:Sojamilch; nl:sojadrink; pl:mleko sojowe; pl:sojowe mleko; it:latte di soia; pl:soją; en:hydrolyzed soy',
  celery: 'de:Staudensellerie; nl:knolselder; sv:blekselleri; pl:selerowy; it:sedani; es:apios; fr:céleris',
  mustard: 'de:Senfkörner; de:Mostrich; nl:dijonmosterd; pl:gorczycy; pl:gorczyczny; es:mostazas; it:senapi',
  'sulphur-dioxide-and-sulphites': `de:Kaliumdisulfit; nl:natriumbisulfiet; pl:wodorosiarczyn sodu; sv:natriumdisulfit;
    it:anidride solforosa; pt:anidrido sulfuroso; nl:zwaveldioxyde; de:Schwefeldioxyd; pl:dwutlenkiem siarki`,
};

describe.each([
  ['declared', allergensInTag],
  ['as an ingredient', allergensInIngredient],
])('%s', (_, allergensIn) => {
  test.each(Object.entries(TAGS))('these name "%s"', (expected, tags) => {
    const named = (tag) => allergensIn(tag).toSorted().join(' ').replaceAll('en:', '');
    const wrong = tags.split(/;\s+/).filter((tag) => named(tag) !== expected);
    expect(wrong.map((tag) => `${tag} = ${named(tag)}`).join('; ')).toBe('');
  });
});
