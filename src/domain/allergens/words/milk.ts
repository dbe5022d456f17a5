import type { WordList } from './word-list';

export const MILK: WordList = {
  en: `*milk* dairy *lactos* *whey* *casein* lactalbumin* lactoglobulin* lactoferrin* *cheese* butter butterfat
    butteroil cream creams ghee curd curds yogh* yogur* yogour* kefir* skyr custard paneer milk-chocolate
    half-and-half white-chocolate* béchamel* besciamella`,
  fr: `lait laits laitier* lacté lactée* lactés lactosér* lactoprot* beurre* crème crèmes babeurre fromage* yaourt*
    caillé écrémé* butyrique laitage* chocolat-blanc`,
  de: `*milch* *laktos* *molke* *käse* *kasein* *butter* *sahne* *rahm rahm*? *joghurt* *jogurt* *quark* schmand
    topfen obers *michpulver vollmich* *milchschoko* milch-eiweiß molken-eiweiß`,
  es: `leche leches lácteo* láctea* queso* mantequilla nata natas crema lactosuero requesón cuajada suero?
    mantequillas quesit* lactoalbúmina*`,
  it: 'latte lattosio lattier* formagg* burro panna latticin* latticello lattoprot* sieroprot* latti',
  pt: 'leite leites laticínio* queijo* manteiga iogurt* requeijão queijinho* coalhada',
  nl: `*melk* *kaas* *boter*? boter roomboter* room! room*! wei? weipoeder wei-eiwit* weieiwit* zuivel* kwark
    *melkchoco* melk-eiwit* *kazen weiprot* weiperm* weiconc* *slagroom* *roompoeder kookroom koffieroom roomijs*
    zure-room`,
  pl: `mlek* mlecz* *laktoz* ser? sera? sery? serem? serów serek serow* serwatk* masło masła maśl* śmietan* twaróg
    twarog* kazein* mleczn* maślan* śmietankow* serk* twaroż*`,
  sv: `*mjölk* *grädd* smör smör*? *vassle* ost? ost*? *ost? cheddarost kvarg* gräddfil *mjölkchoklad* fil! kesella
    ostpulver smörfett smörolja`,
  da: '*mælk* *fløde*? fløde *fløte*? fløte valle? vallepulver myse*? ost? *ost? smør*?',
  fi: '*maito* maido* *juusto* kerma* voi! voita hera*? piimä*',
  cs: 'mléč* mlie* mlijek* mliječ* mlék* sýr? sýra! sýry? sýru? syrovát* smetan* tvaroh*',
  hr: 'sir? sira? sirutk* surutk* vrhnj* pavlak* sirev* sirni sirom kajmak* maslac* skuta?',
  ro: 'lapte* lactate? brânz* smântân* unt? zer?',
  hu: `*sajt* vaj? tej tejet tejpor* tejfehérj* tejcukor tejszín* tejföl* tejsavó* tejtermék* tejzsír* *tejpor
    túró?`,
  ca: 'llet formatge* mantega',
  lt: 'pien*?',
  tr: 'süt süt*? peynir*',
  ru: 'молок* молоч* мляко млеч* млек* лактоз* сливк* сливоч* сыр сыра сыворот* творог*',
  el: 'γάλα γάλακτ* γαλακτοκ* λακτόζ* τυρί*',
  ar: '*حليب* *لبن*',
  he: '*חלב*',
  th: '*นม*',
  cjk: '*乳* *奶* *ミルク* *チーズ* *우유*',
  cheeses: `*cheddar* *mozzarel* parmes* parmigian* emment* *gouda* edam* gruyère* comté brie camembert* roquefort*
    gorgonzola mascarpone ricotta feta pecorino grana-padano padano provolone reblochon raclette maasdam*
    manchego halloumi stilton burrata beaufort cantal munster chèvre tilsit* maroilles fourme taleggio
    asiago fontina scamorza mimolette morbier tomme appenzeller* tome? bleu-d-* abondance ossau*
    saint-nectaire coulommiers époisses cheshire caciocavallo stracchino robiola jarlsberg havarti grana?
    colby monterey-jack muenster`,
};
