import type { ComponentChildren, VNode } from 'preact';
import type { Level } from '../../game/levels/level';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { Button } from '../../ui/parts/button';
import { LevelMap, type Sketch } from '../tricks/level-map';

export const shownTitle = ({ title }: Pick<Level, 'title'>): string => title || t('Untitled');

export const kindName = (kind: Level['kind']): string => (kind === 'trick' ? t('Trick shot') : t('Arena'));

interface LevelTileProps {
  sketch: Sketch;
  title: string;
  first?: boolean;
  onPress(): void;
  children?: ComponentChildren;
}

export function LevelTile({ sketch, title, first, onPress, children }: LevelTileProps): VNode {
  return (
    <Button kind="card" first={first} onPress={onPress}>
      <LevelMap level={sketch} />
      <strong>
        <bdi>{shownTitle({ title })}</bdi>
      </strong>
      <small>{children}</small>
    </Button>
  );
}

/** A level's picture, and who made it from what. */
export function LevelHeading({ level, children }: { level: Level; children?: ComponentChildren }): VNode {
  const { author, remixOf: source } = level;
  const values = { title: <bdi>{source && shownTitle(source)}</bdi>, author: <bdi>{source?.author}</bdi> };
  return (
    <div class="level-heading">
      <LevelMap level={level} />
      <div>
        <p class="label">{kindName(level.kind)}</p>
        <p class="level-title">
          <bdi>{shownTitle(level)}</bdi>
        </p>
        {author && <p>{rich('by {author}', { author: <bdi>{author}</bdi> })}</p>}
        {source && (
          <p class="note">
            {source.author ? rich('A remix of {title}, by {author}', values) : rich('A remix of {title}', values)}
          </p>
        )}
        {children}
      </div>
    </div>
  );
}
