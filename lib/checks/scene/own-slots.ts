import { PROVIDER_FIELDS } from '../../providers/provider';
import { memoize } from '../../remember/memoize';
import { providerSlots } from './provider-slots';
import type { Scene } from './scene';
import type { Slot } from './slot';
import { touchedSlots } from './touched-slots';

export type KnownSlot = Slot & { value: string };

/** Every known value that the operator had a hand in, an edit to the defaults file included. */
export const ownSlots = memoize((scene: Scene): readonly KnownSlot[] => {
  const hasOwnDefaults = scene.workspace.files.some((file) => file.isDefaults);
  const slots = new Set<Slot>();
  for (const slot of touchedSlots(scene)) {
    if (slot.isSet || (hasOwnDefaults && slot.value !== scene.shipped(slot.key))) slots.add(slot);
  }
  for (const lines of providerSlots(scene).values()) {
    for (const field of PROVIDER_FIELDS) if (lines[field]) slots.add(lines[field]);
  }
  return [...slots].filter((slot): slot is KnownSlot => slot.value !== null && !slot.description.noEffect);
});
