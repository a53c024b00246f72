<script setup lang="ts">
import * as Dialog from 'plinth-vue/dialog'
import '../theme.css'
import '../popup.css'

const members = {
  Stylobate:
    'The top step of the platform, and the floor that the columns stand on. On a large temple it rises slightly towards the middle, and sheds the rain.',
  Plinth:
    'The square slab at the very bottom of a base. It spreads the load, and lifts the carved mouldings clear of the ground.',
  Torus:
    'A plump, rounded moulding that rings the base like a cushion. There are often two, with the smaller one above.',
  Scotia:
    'The hollow between those two. It is there for its shadow, which makes the mouldings on either side stand out.',
  Shaft:
    'The long body of the column, cut from one stone or stacked from drums. It narrows towards the top along a gentle curve.',
  Flutes:
    'The grooves that run up the shaft. Doric ones meet at a sharp edge, while Ionic ones keep a flat band between them.',
  Capital:
    'The head of the column, and the quickest way to tell its order: a plain cushion, a pair of scrolls or a basket of leaves.',
  Abacus:
    'The slab on top of the capital, where the round column meets the straight beam that it carries.',
  Architrave:
    'That beam. Stone is weak in tension, so the length that it can span sets how far apart the columns may stand.',
  Frieze:
    'The band above the architrave, either divided into panels or carved as one long scene.',
  Cornice:
    'The ledge that crowns it all, and throws water clear of everything below.',
}
</script>

<template>
  <div class="demo-stage">
    <Dialog.Root>
      <Dialog.Trigger class="demo-button">Read the glossary</Dialog.Trigger>
      <Dialog.Backdrop class="demo-backdrop" />
      <Dialog.Viewport class="scroller">
        <Dialog.Popup class="demo-popup demo-fade page">
          <Dialog.Title class="demo-heading">
            A column, bottom to top
          </Dialog.Title>
          <dl>
            <template v-for="(meaning, name) in members" :key="name">
              <dt>{{ name }}</dt>
              <dd class="demo-about">{{ meaning }}</dd>
            </template>
          </dl>
          <div class="demo-actions">
            <Dialog.Close class="demo-button demo-primary">Done</Dialog.Close>
          </div>
        </Dialog.Popup>
      </Dialog.Viewport>
    </Dialog.Root>
  </div>
</template>

<style scoped>
.scroller {
  position: fixed;
  inset: 0;
  display: grid;
  overflow: auto;
  overscroll-behavior: contain;
  padding: 48px 16px;
}
.page {
  max-width: 500px;
  margin: auto;
  padding: 24px 28px;
  border-radius: 14px;
  font-size: 15px;
  transform-origin: top;
}
dt {
  margin-top: 20px;
  font-weight: 600;
}
</style>
