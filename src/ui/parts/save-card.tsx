import type { ComponentChildren, VNode } from 'preact';
import type { Save, SlotName } from '../../saves/model/schemas';
import { count, duration, moment } from '../format';
import { MODE_TEXT } from '../modes';

export function slotLabel(slot: string): string {
  const mode = Object.entries(MODE_TEXT).find(([id]) => slot === `auto-${id}`);
  if (mode) return `${mode[1].name} autosave`;
  return /^\d$/.test(slot) ? `Slot ${slot}` : slot;
}

export function describeRun({ run }: Save): string {
  const { name, stage } = MODE_TEXT[run.mode];
  return `${name}${run.ships.length > 1 ? ' co-op' : ''} · ${stage} ${run.wave}`;
}

export function overwriteWarning(slot: SlotName, save: Save): string {
  return `${slotLabel(slot)} holds ${describeRun(save)}, saved ${moment(save.savedAt)}.`;
}

interface SaveCardProps {
  heading: string;
  save: Save | undefined;
  children?: ComponentChildren;
}

export function SaveCard({ heading, save, children }: SaveCardProps): VNode {
  return (
    <div class="row save-card">
      {save?.thumbnail ? <img class="thumbnail" src={save.thumbnail} alt="" /> : <div class="thumbnail" />}
      <div class="grow">
        <h3>{heading}</h3>
        <strong>{save ? describeRun(save) : 'Empty'}</strong>
        {save && (
          <small>
            {count(save.run.score)} points · {duration(save.run.tick)} played{save.run.over && ' · finished'}
            <br />
            {moment(save.savedAt)}
          </small>
        )}
      </div>
      <div class="chips">{children}</div>
    </div>
  );
}
