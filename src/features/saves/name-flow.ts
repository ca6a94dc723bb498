import { useLayoutEffect } from 'preact/hooks';
import { FIRST_NAME } from '../../saves/model/profile';
import { nameSchema } from '../../saves/model/schemas';
import { validate } from '../../schema/fields';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';

/** `then` is called once the profile has the name. */
export function askName({ nav, saves }: Services, title = t('Your name'), then?: () => void): void {
  nav.open({
    name: 'ask',
    title,
    label: t('Name'),
    initial: saves.profile.name,
    note: t('Other players will see it. It is also your profile’s name.'),
    verb: t('Use this name'),
    async submit(text) {
      const name = validate(nameSchema, text, t('The name'));
      void saves.update((profile) => ({ ...profile, name }));
      then?.();
    },
  });
}

/** Before a name is shown to somebody else: asks for one, if the player has never given one or been asked. */
export function withName(services: Services, proceed?: () => void): void {
  const { saves } = services;
  if (saves.profile.name !== FIRST_NAME || saves.profile.wasAskedName) proceed?.();
  else {
    void saves.update((profile) => ({ ...profile, wasAskedName: true }));
    askName(services, t('What is your name?'), proceed);
  }
}

/** For a screen that shows the player's name to others. */
export function useNameOnce(): void {
  const services = useServices();
  useLayoutEffect(() => {
    const { nav } = services;
    const asker = nav.top;
    withName(services);
    const question = nav.top;
    // The question goes with the screen that asked it, as when a room starts its game.
    return () => question && question !== asker && nav.close(question);
  }, []);
}
