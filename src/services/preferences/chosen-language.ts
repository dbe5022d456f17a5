import type { Preferences } from '../../ports/services/preferences';

/** The same caller, whose language follows the choice in Settings while there is one. */
export function inChosenLanguage<Caller extends { readonly language: string }>(
  caller: Caller,
  preferences: Preferences,
): Caller {
  const following = { ...caller };
  async function follow(): Promise<void> {
    const { language = caller.language } = await preferences.read();
    Object.assign(following, { language });
  }
  preferences.onChange(follow);
  void follow();
  return following;
}
