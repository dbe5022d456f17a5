import type { WordList } from './word-list';

export const FISH: WordList = {
  en: `*fish* salmon tuna tunas cod anchov* sardin* mackerel* herring* haddock pollock pollack hake trout*
    halibut plaice sole! bass seabass bream seabream tilapia pangasius carp eel eels sprat* pilchard*
    whiting saithe hoki snapper bonito? bonito-del-norte bonito-flakes skipjack albacore turbot flounder
    perch pike mullet surimi caviar roe katsuobushi sturgeon capelin fish-egg* lumpfish menhaden mahi swai basa! grouper
    walleye roughy`,
  fr: `poisson* saumon* thon thons cabillaud* morue* anchois maquereau* hareng* colin merlu* merlan* truite*
    églefin lieu-noir lieu-jaune lotte limande flétan dorade* daurade* bar! brochet rouget* espadon
    anguille* lompe rascasse esturgeon* raie? congre mulet? grondin* lieu! de-lieu roussette sandre
    julienne-de-mer capelan* éperlan* sébaste* tacaud* perche? carpe? saint-pierre œufs-de-lompe
    œufs-de-poisson* œufs-de-saumon œufs-de-truite œufs-de-cabillaud sole! soles laitance`,
  de: `*fisch* *lachs* hering* *hering? *makrele* *forelle* kabeljau* *dorsch* sardell* scholle* seehecht*
    zander* *barsch* karpfen* aal matjes* sprott* kaviar* heilbutt*`,
  es: `pescado* pez? pez-espada de-pez peces atún bacalao merluza* anchoa* boquerón* caballa* trucha* arenque* lubina abadejo melva
    rape! bonito? dorada^ doradas^ de-dorada lenguado* rodaballo* besugo* jurel* anguila* salmonete* pescadill*
    fletán bacalada* panga atunes salmones bacalaos`,
  it: `pesce pesci salmone tonno tonnetto merluzz* acciug* alici sgombr* trota aringa aringhe nasello baccalà
    branzino orata sogliol* spigol* platess* trote orate stoccafisso bottarga pescespada sarde^ salmoni tonni`,
  pt: `peixe* salmão atum bacalhau cavala* pescada truta* dourada^ douradas^ de-dourada robalo* carapau* linguado*
    anchova* tamboril enguia* atuns salmões`,
  nl: `vis? vis*? *vis? vissaus visolie *zalm* tonijn* *haring? haring* ansjovis* makreel* forel koolvis kabeljauw*
    schol? paling* forel* visfilet* visgelatine* visextract* visbouillon* vispoeder* viseiwit*`,
  pl: `ryb* łoso* tuńczyk* śledź śledzi* dorsz* makrel* pstrąg* mintaj* szprot* morszczuk* sardyn* sardel* karp?
    karpia`,
  sv: `*fisk* lax*? sill*? torsk* makrill* sej? strömming* lodda* *srom? kolja lax sill laxfilé* sillfilé* gravlax
    rödspätt* öring? regnbåge?`,
  da: 'laks laks*? sild? tun?',
  fi: 'kala? kala*? lohi* tonnikala*',
  hr: 'riba ribe ribl*',
  ro: 'pește? ton!',
  hu: 'hal? halak',
  ca: 'peix* tonyina',
  ru: 'рыб* риба риби лосос* тунец',
  el: 'ψάρι* ψαριών',
  ar: '*سمك*',
  th: '*ปลา*',
  cjk: '*魚* *鱼* *鮭* *さけ* *さば* *サバ* *고등어* *생선*',
  latin: 'gadus theragra salmo thunnus katsuwonus clupea scomber engraulis merluccius oncorhynchus pollachius',
};
