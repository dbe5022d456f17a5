// Recognising a line costs far more than finding it, so lines are read outwards from the table, and most never are.

import type { Gist, Relevance } from '../../../domain/label/relevance';
import { median } from '../../../domain/label/text/level';
import { offsetFrom, type Strip } from './strip';

export interface Landmark extends Gist {
  readonly strip: Strip;
}

/** In line heights. */
const LONGEST_CELL = 4.5;
const LEAST_SENTENCE = 12;
/** As `remoteness` gives it: near, but not so near that it is read once the label is complete. */
const NEXT_IN_TEXT = 1.1;

/** The time that a line takes, in line heights of length. */
export function costOf({ length, height }: Strip): number {
  return length / height;
}

/** In line heights: how far below the landmark a strip lies, and the gap to its right (or, if negative, its left). */
function placeBy(landmark: Strip, strip: Strip): { below: number; beside: number } {
  const { x, y } = offsetFrom(landmark, strip.centre);
  const height = (landmark.height + strip.height) / 2;
  const gap = Math.max(0, Math.abs(x) - (landmark.length + strip.length) / 2);
  return { below: y / height, beside: (Math.sign(x) * gap) / height };
}

/** Tables are made of short lines, in rows, and "Calories" is large. */
export function byLikenessToTable(strips: readonly Strip[]): Strip[] {
  const usualHeight = median(strips.map(({ height }) => height));
  const promise = (strip: Strip): number => {
    const cellsBeside = strips.filter((other) => {
      const { below, beside } = placeBy(strip, other);
      return costOf(other) < LONGEST_CELL && Math.abs(below) < 2.5 && beside > 0 && beside < 15;
    });
    const prominence = Math.min(2, Math.max(1, strip.height / usualHeight)) ** 2;
    return (prominence * (1 + Math.min(cellsBeside.length, 6))) / (costOf(strip) < 2.5 ? 12 : 2 + costOf(strip));
  };
  const ranked = strips.map((strip) => ({ strip, promise: promise(strip) }));
  return ranked.sort((one, other) => other.promise - one.promise).map(({ strip }) => strip);
}

/** An American panel has its words one under another. Words that stand clear of them all are the ingredients. */
function isBesidePanel(strip: Strip, landmarks: readonly Landmark[]): boolean {
  const gaps = landmarks
    .filter(({ relevance }) => relevance !== 'none')
    .map((known) => placeBy(known.strip, strip).beside);
  const isClear = gaps.every((gap) => gap < 0) || (costOf(strip) > LONGEST_CELL && gaps.every((gap) => gap > 0));
  return isClear && landmarks.some(({ isWholeRow }) => isWholeRow);
}

/** Roughly, how many rows from the known part of the table a strip lies. Long lines count as further off. */
export function remoteness(strip: Strip, landmarks: readonly Landmark[]): number {
  let [nearest, rowsToWanted, rowsToUnwanted] = [
    Number.POSITIVE_INFINITY,
    Number.POSITIVE_INFINITY,
    Number.POSITIVE_INFINITY,
  ];
  const isNextInText = ({ strip: landmark, isRunning }: Landmark): boolean => {
    const { below, beside } = placeBy(landmark, strip);
    return isRunning && Math.abs(below) < 1.7 && Math.abs(beside) < 1;
  };
  if (landmarks.some(isNextInText)) return NEXT_IN_TEXT;
  let isPercentage = false;
  for (const { strip: landmark, relevance, isWholeRow } of landmarks) {
    const { below, beside } = placeBy(landmark, strip);
    if (relevance === 'none') continue;
    isPercentage ||= isWholeRow && beside > 0 && Math.abs(below) < 0.5 && costOf(strip) < 2.6;
    if (beside > 0 && relevance === 'unwanted-row') rowsToUnwanted = Math.min(rowsToUnwanted, Math.abs(below));
    else if (beside > 0) rowsToWanted = Math.min(rowsToWanted, Math.abs(below));
    // The columns' headings stand above the energy, often on several lines.
    const rows = relevance === 'energy' && below < 0 ? -below / 2.5 : Math.abs(below);
    const aside = beside > 0 ? beside / 12 : -beside / 2;
    nearest = Math.min(nearest, rows + aside + (relevance === 'unwanted-row' ? 1.5 : 0));
  }
  const isInUnwantedRow = rowsToUnwanted < 0.3 && rowsToWanted > 0.7;
  return (
    nearest +
    Math.max(0, costOf(strip) - 8) / 5 +
    (isInUnwantedRow || isPercentage ? 4 : 0) +
    (isBesidePanel(strip, landmarks) ? 3 : 0)
  );
}

/** Whether a strip stands to the right of such a line. */
export function isInRowOf(wanted: Relevance, strip: Strip, landmarks: readonly Landmark[]): boolean {
  return landmarks.some(({ strip: name, relevance }) => {
    const { below, beside } = placeBy(name, strip);
    return relevance === wanted && Math.abs(below) < 0.8 && beside > 0 && costOf(strip) < 2 * LONGEST_CELL;
  });
}

/** Whether a strip lies where a heading of the energy's columns could. */
export function couldBeHeading(strip: Strip, landmarks: readonly Landmark[], rowsAbove: number): boolean {
  return landmarks.some(({ strip: energy, relevance }) => {
    const { below, beside } = placeBy(energy, strip);
    return (
      relevance === 'energy' &&
      below < 0.7 &&
      below > -rowsAbove &&
      beside > -1 &&
      beside < 14 &&
      costOf(strip) < 3.25 * rowsAbove
    );
  });
}

/** A label in running text fills several lines, so a paragraph is searched by every third. */
export function isNextToOtherText(strip: Strip, landmarks: readonly Landmark[]): boolean {
  return landmarks.some(({ strip: read, relevance }) => {
    const { below, beside } = placeBy(read, strip);
    const areSentences = Math.min(costOf(read), costOf(strip)) > LEAST_SENTENCE;
    return areSentences && relevance === 'none' && beside === 0 && Math.abs(below) < 2.4;
  });
}
