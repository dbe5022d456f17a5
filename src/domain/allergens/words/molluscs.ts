import type { WordList } from './word-list';

export const MOLLUSCS: WordList = {
  en: `mollus* molus* shellfish shell-fish mussel* oyster* clam clams scallop* squid* octopus* cuttlefish
    calamar* snail* whelk* cockle* abalone periwinkle*`,
  fr: `moule moules huître* saint-jacques st-jacques noix-de-saint* noix-de-st noix-st-jacques
    noix-saint-jacques noix-de-pétoncle* pétoncle* palourde* calmar* encornet* seiche* poulpe* escargot*
    bulot* coquillage* bigorneau* praire* telline* amande-de-mer amandes-de-mer`,
  de: '*weichtier* *muschel* auster* *tintenfisch* kalmar* oktopus* *schnecken schalentier*',
  es: `mejillón* almeja* ostra? ostras berberecho* pulpo* sepia* vieira* chipirón* pota potón navaja*
    zamburiña* caracol* marisco*`,
  it: 'cozze vongol* ostriche seppi* polpo polpi totan* capesant* lumache? moscardin* cozza ostrica',
  pt: 'mexilh* amêijoa* lula lulas polvo! berbigão chocos^',
  nl: `weekdier* schelpdier* schaal-en-schelpdier* mossel* oester* *inktvis* kokkel* sint-jakobsschelp*
    jakobsschelp*`,
  pl: 'mięczak* ostryg* ośmiornic* kałamarnic* małże małży omułk* przegrzeb* ślimak*',
  sv: '*blötdjur* *mussl* ostron *bläckfisk* sniglar',
  da: 'bløddyr bløtdyr *musling* *blæksprut*',
  fi: 'nilviäi* simpuk*',
  cs: 'měkkýš* mäkkýš*',
  hr: 'mekuš* mehkuž* lignj* dagnj*',
  hu: 'puhatest*',
  ru: 'моллюск* кальмар* мидии мекотел*',
  el: 'μαλάκι*',
  th: '*หอย* *หมึก* *ปลาหมึก*',
  cjk: '*いか* *イカ* *あわび* *貝* *贝* *蚝* *蠔* *魷魚* *鱿鱼* *오징어* *조개* 굴',
  latin: 'mytilus pecten* loligo illex dosidicus crassostrea ruditapes chlamys',
};
