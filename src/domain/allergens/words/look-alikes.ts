import type { WordList } from './word-list';

/** These name no allergen, and hide the allergen's word that they hold or resemble. */
export const LOOK_ALIKES: WordList = {
  en: `coconut* coco-nut coco-nuts nutmeg* buckwheat* buck-wheat butternut* butter-nut butter-bean* butterbean*
    butter-lettuce butterhead* butterfly* buttercup* eggplant* egg-plant* tiger-nut tiger-nuts shea-nut shea-nuts
    kola-nut kola-nuts cola-nut cola-nuts pine-nut pine-nuts cream-of-tartar milk-thistle oyster-mushroom*
    oyster-plant crab-apple* glutinous sulphite-ammonia sulfite-ammonia caustic-sulphite caustic-sulfite sulphate*
    sulfat* lactase lactate witch-hazel rice-malt corn-malt rice-semolina corn-semolina maize-semolina
    custard-apple* cream-soda egg-replace* egg-substitute* arachidon* jellyfish st-john-s-bread mayonnaise-vegan
    vegan-mayonnaise vegan-cheese lactic-acid nutmeg-nut butterflies coconut-yog* coconut-cheese milkweed*
    kingfisher* malted-rice sal-butter coconut-creme sorghum-malt malted-corn malted-sorghum malted-millet
    millet-malt fishless eggless lactone* nut-meg corn-gluten maize-gluten malto-dextrin* rice-panko
    rice-breadcrumb* rice-bread-crumb* flour-treatment* flour-improver* flour-blend* flour-mix* flour-of flour-from
    cocoa-butter* custard-squash milkvetch* milkcap* corn-nut corn-nuts walnut-wood pecan-wood`,
  fr: `noix-de-coco noix-coco noix-de-muscade noix-muscade noix-de-cola noix-de-kola noix-de-karité noix-de-pin
    noix-de-jambon noix-de-veau noix-d-épaule noix-tigrée* blé-noir crème-de-tartre crème-de-cassis crème-de-marron*
    haricot-beurre haricots-beurre sulfite-d-ammonium glutineux amande-d-abricot* amandes-d-abricot* poison boisson*
    acide-lactique lactate-de beurre-cacao beurre-karité noix-de-galle malt-de-riz malt-de-maïs malt-de-sorgho
    malt-de-sarrasin riz-malté maïs-malté blé-de-turquie noix-de-macis noix-muscades noix-de-muscades crème-de-cacao
    crème-de-balsamique crème-balsamique crème-de-menthe beurre-pur-de-cacao blés-noirs gluten-de-maïs
    crème-de-pruneau*`,
  de: `*kokosnuss* *kokosnuess* *muskatnuss* *muskatnuess* *buchweizen* *milchsäure* *milchsauer* *erdmandel*
    *sheanuss* *kolanuss* *butternuss* *reismalz* *maismalz* austernpilz* austernseitling* eierfrucht eierschwamm*
    pflanzliches-eiweiß *leberkäse* *fleischkäse* *ammoniumsulfit* *flachs* *schmalz* *genuss* *zifisch* *erbsenf*
    *linsenf* *hülsenf* *osenf* erbsen-eiweiß reis-eiweiß kokos-nuss* muskat-nuss* *wassernuss* *tigernuss*
    *tigernuess* lachsschinken kokos-creme reis-malz* mais-malz* *hirsemalz* *buchweizenmalz* *cocosnuss*
    *zedernuss* *piniennuss* *muskat-nuess* buch-weizen* *magerst*`,
  es: `nuez-moscada nuez-de-coco nuez-de-cola trigo-sarraceno trigo-negro crema-de-verdura* trigonella glutinoso
    salmonella ácido-láctico nuez-de-karité nueces-de-coco nueces-moscadas nuez-moscadas nueces-moscada nuez-coco
    malta-de-arroz malta-de-maíz trigos-sarracenos trigo-serraceno crema-de-vinagre crema-balsámica seta-de-ostra
    setas-de-ostra seta-ostra setas-ostra`,
  it: `noce-moscata noci-moscate noce-di-cocco noci-di-cocco grano-saraceno lattico lattica burro-cacao noce-cocco
    noci-cocco noce-moscate malto-di-riso malto-di-mais grano-turco crema-di-tartaro crema-di-balsamico noce-di-cola
    grano-di-pepe noce-di-moscata funghi-ostrica fungo-ostrica`,
  pt: `noz-moscada noz-de-coco trigo-mourisco nozes-moscadas nozes-moscada nozes-de-coco noz-de-cola sal-gema
    malte-de-arroz malte-de-milho creme-de-tártaro`,
  nl: `*kokosnoot* *kokosnoten* *muskaatnoot* *melkzu* *boterbo* oesterzwam* plantaardig-eiwit* erwten-eiwit*
    *aardamandel* vermout viscos* *tijgernoot* *tijgernoten* *muskaatnoten* notenmuskaat* noot-muskaat*
    noten-muskaat* *cocosnoot* *cocosnoten* kokos-noot kokos-noten *rijstmout* *maïsmout* *kolanoot* *pijnboomnoot*
    *pijnboomnoten* *pijnboomnootjes`,
  pl: `orzech-kokosow* orzechy-kokosow* orzecha-kokosow* orzechów-kokosow* orzech-muszkat* kwas-mlekow*
    kwasu-mlekow* mleczan* ryboflawin* rybonukl* orzechem-kokosow* orzechami-kokosow* orzecha-muszkat*
    orzechy-muszkat* orzeszki-pini* orzeszków-pini* orzechy-pini* słód-ryżow* słodu-ryżow* słód-kukurydz*
    słodu-kukurydz* słód-grycz* mleczko-pszczel* orzechów-muszkat* kokosowy-orzech kokosowe-orzechy`,
  sv: `*mjölksyr* *kokosnötter* bovete* rostad* frost kost most ostronskivling* *cifisk* *muskotnötter*
    *muskottnötter* *pinjenötter* *tigernötter* *jordmandel* *jordmandl* *bovete* *kompost äggplant*`,
  da: '*boghvede* *bokhvete* *mælkesyr* *melkesyr* *kokosnød* *kokosnødder* *muskatnød*',
  fi: '*maitohap* *kookospähkin* *muskottipähkin*',
  cs: 'kyselina-mléčná mléčnan* kokosový-ořech muškátový-ořech*',
  hr: 'mliječna-kiselina mlečna-kiselina muškatni-oraš* kokosov-orah*',
  ro: 'nucă-de-cocos',
  hu: 'tejsav*',
  ca: 'blat-de-moro blat-sarraí',
  ru: 'молочная-кислота мускатный-орех кокосовый-орех',
  el: 'γάλα-καρύδας',
  cjk: '*乳化* *乳酸* *蛋白* *蕎麦* *荞麦* *蕎麥* *麦芽糖* *麦芽糊精* *椰奶* *ココナッツ* *ココナッツミルク* *すいか* *スイカ*',
};
