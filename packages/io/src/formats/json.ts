import { InputError, messageOf } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';

export function parseJson(text: string, name: string, limits: Limits): unknown {
  for (let i = 0, depth = 0, inString = false; i < text.length; i++) {
    const character = text[i];
    if (inString) {
      if (character === '\\') i++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === '[' || character === '{') enforce(name, 'levels of nesting', ++depth, limits.jsonDepth);
    else if (character === ']' || character === '}') depth--;
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error));
    const place = position ? `, line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new InputError(`${name}${place}: this is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}).`);
  }
}

interface Feature {
  id?: unknown;
  geometry?: { type?: unknown; coordinates?: unknown };
  properties?: object;
}

/** The rows in a JSON value: a list of rows, or a GeoJSON collection of points. */
export function jsonRows(value: unknown, name: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const features = (value as { features?: unknown } | null)?.features;
  if (!Array.isArray(features))
    throw new InputError(`${name}: expected a list of rows, or a GeoJSON FeatureCollection of points.`);
  return features.map((feature: Feature | null, i) => {
    const coordinates = feature?.geometry?.coordinates;
    if (feature?.geometry?.type !== 'Point' || !Array.isArray(coordinates))
      throw new InputError(`${name}, feature ${i + 1}: expected a Point.`);
    return {
      ...(feature.id === undefined ? {} : { id: feature.id }),
      ...feature.properties,
      longitude: coordinates[0],
      latitude: coordinates[1],
    };
  });
}
