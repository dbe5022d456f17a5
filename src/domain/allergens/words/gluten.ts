import type { WordList } from './word-list';

export const GLUTEN: WordList = {
  en: `*gluten* *wheat* *barley* rye oat oats oatmeal oatflake* spelt* kamut* khorasan* durum* semolina triticale
    triticum einkorn emmer* bulgur couscous seitan malt malted malts breadcrumb* bread freekeh hordeum secale
    wholemeal graham* oatmilk oatbran oatcake* panko ryeflour matzo* speculoos crouton* puff-pastry
    macaroni-product* enriched-macaroni flour^ enriched-flour *bleached-flour bromated-flour all-purpose-flour
    plain-flour white-flour organic-flour self-rising-flour self-raising-flour cake-flour pastry-flour`,
  fr: 'blé blés froment* seigle* orge orges avoine* *épeautre* engrain boulg* malté* chapelure épautre* pâte-feuilletée',
  de: `*weizen* *roggen* *gerste* *hafer* *dinkel* *malz* grünkern* paniermehl semmelbrösel *weizem* graupen
    weizen-eiweiß weißmehl`,
  es: 'trigo trigos cebada* centeno avena espelta malta? pan-rallado cuscús',
  it: `glutin* frumento grano? di-grano grano-duro grano-tenero orzo segale farro malto semola-di-grano
    pangrattato`,
  pt: 'cevada centeio aveia cuscuz pão-ralado centeios',
  nl: `*tarwe* *rogge* *gerst* haver* mout? *emout *lmout *nmout *rmout *smout *tmout tarwe-eiwit* paneermeel *spelt* moutextract* moutmeel moutazijn
    moutstroop`,
  pl: `*pszen* żyto żyta żytni* jęczm* owies owsa owsian* orkisz* słód? słodu manna? słodow* kasza-manna kaszy-manny
    kuskus* bułka-tarta żytem pęczak*`,
  sv: `vete vete*? *vete? vetemjöl* vetestärk* fullkornsvete* råg*? *rågmjöl* korn? kornmalt* kornmjöl* *havre* råg
    rågfling* rågkross* fullkornsråg* vetekli vetegrodd* mannagryn* ströbröd kornfling* korngryn* maltextrakt`,
  da: '*hvede* *hvete* rug? rugmel* byg bygg bygmalt* byggmalt*',
  fi: '*vehnä* ruis ruis*? ohra* kaura*',
  cs: 'lepek lepk* lepok *pšeni* žito žitn* ječm* ječn* ječam jačm* oves* ovsen* špald*',
  hr: 'raž? ražen* zob zoben* ovsa ovas? raži rž? ržen* pirin*?',
  ro: 'grâu? de-grâu grâului orz secară ovăz',
  hu: '*búza* árpa* rozs* zab zabpehely',
  ca: 'blat? ordi? sègol civada',
  lt: 'kvie* glitim*',
  tr: 'buğday*',
  ru: 'глютен* глутен* пшени* рожь ржан* ячме* овес* овся* солод',
  el: 'γλουτέν* σιτάρ* σίτου κριθ* βρώμ* σίκαλ*',
  ar: '*قمح* *لوتين*',
  he: '*גלוטן* *חיטה*',
  th: '*สาลี* *กลูเตน*',
  cjk: '*麦* *麥* *麸* *麩* *グルテン* 밀 *밀가루* *보리*',
};
