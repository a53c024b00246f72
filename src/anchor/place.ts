import {
  computePosition,
  hide,
  offset,
  type Dimensions,
  type MiddlewareState,
  type Padding,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/vue'
import type { Direction } from '../types.js'
import type { Anchoring, Placed } from './Anchoring.js'
import { avoidCollisions, type Bounds } from './avoidCollisions.js'
import { measurableAnchor } from './measurableAnchor.js'
import { fromPlacement, nameLike, toPhysical, toPlacement } from './placement.js'
import type { Offsets } from './useOffsets.js'
import { writeVariables } from './writeVariables.js'

export interface Scene {
  anchor: ReferenceElement
  positioner: HTMLElement
  arrow: HTMLElement | undefined
  dir: Direction
}

/** Works out where a positioner goes. The options are all read before the first `await`. */
export async function place(scene: Scene, anchoring: Anchoring, offsets: Offsets): Promise<Placed> {
  const { askedSide, askedAlign: align } = anchoring
  const side = toPhysical(askedSide, scene.dir)
  const bounds = boundsOf(anchoring)

  /** Converts a placement to a side and an alignment. The side is logical if the requested side was. */
  function describe(placement: Placement) {
    const { side, align } = fromPlacement(placement)
    return { side: nameLike(askedSide, side, scene.dir), align }
  }

  function offsetFor({ placement, rects }: MiddlewareState) {
    const sizes = { anchor: sizeOf(rects.reference), positioner: sizeOf(rects.floating) }
    const { gap, slide } = offsets.measure({ ...describe(placement), ...sizes })
    return { mainAxis: gap, crossAxis: slide, alignmentAxis: slide }
  }

  const { x, y, placement, middlewareData } = await computePosition(
    measurableAnchor(scene.anchor),
    scene.positioner,
    {
      placement: toPlacement(side, align),
      strategy: anchoring.option('positionMethod'),
      middleware: [
        offset(offsetFor),
        ...avoidCollisions({
          side,
          align,
          bounds,
          avoidance: anchoring.option('collisionAvoidance'),
          mayOverlap: anchoring.option('mayOverlap'),
          sticky: anchoring.option('sticky'),
        }),
        writeVariables(bounds, offsets.getGap),
        ...(scene.arrow ? anchoring.pointArrow!(scene.arrow, anchoring) : []),
        hide(),
      ],
    },
  )

  return { x, y, outcome: { ...describe(placement), anchorHidden: !!middlewareData.hide?.referenceHidden } }
}

const sizeOf = ({ width, height }: Dimensions) => ({ width, height })

function boundsOf(anchoring: Anchoring): Bounds {
  const boundary = anchoring.option('collisionBoundary')
  return {
    boundary: boundary && typeof boundary === 'object' ? boundary : undefined,
    padding: toSides(anchoring.option('collisionPadding') ?? 5),
  }
}

function toSides(padding: Padding) {
  if (typeof padding === 'number') return { top: padding, right: padding, bottom: padding, left: padding }
  const { top = 0, right = 0, bottom = 0, left = 0 } = padding
  return { top, right, bottom, left }
}
