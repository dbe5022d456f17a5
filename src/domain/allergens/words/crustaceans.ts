import type { WordList } from './word-list';

export const CRUSTACEANS: WordList = {
  en: `crustac* shellfish shell-fish shrimp* prawn* crab crabs crabmeat lobster* crayfish crawfish krill
    scampi*`,
  fr: 'crevette* crabe* homard* langoust* écrevisse* gambas tourteau? tourteaux?',
  de: '*krebs* *krustentier* *garnele* *krabbe* hummer* langust* schalentier*',
  es: 'gamba langostino* camarón* cangrejo* langosta* bogavante* cigala* marisco* nécora* centoll* quisquilla*',
  it: 'crostace* gamber* granchi* aragost* astice mazzancoll*',
  pt: 'camarão camarões caranguejo* lagosta* lagostim sapateira* lavagante*',
  nl: 'schaaldier* schaal-en-schelpdier* *garnaal* *garnalen* *kreeft* krab',
  pl: 'skorupiak* krewet* krab* homar*',
  sv: 'kräft*? *kräftdjur* *kräftor *kräfta *skaldjur* räka räkor räk*? krabba',
  da: 'skaldyr skalldyr krepsdyr rejer reker',
  fi: 'äyriäi* katkara*',
  cs: 'korýš* kôrovc* krevet*',
  hr: 'rakov* raki? rakovi škamp*',
  hu: 'rák? rákfél*',
  ru: 'ракообраз* кревет* краб*',
  el: 'καρκινοειδ* γαρίδ*',
  th: '*กุ้ง* *ปู*',
  cjk: '*えび* *エビ* *海老* *かに* *カニ* *虾* *蝦* *蟹* *甲壳* *甲殼* *새우* 게',
  latin: '*penaeus pandalus nephrops crangon',
};
