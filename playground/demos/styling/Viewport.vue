<script setup lang="ts">
import { useMenu } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import '../popup.css'

const sections = {
  Library: ['Songs', 'Albums', 'Artists', 'Recently added'],
  Playback: ['Shuffle', 'Repeat'],
  Share: ['Copy a link to this song', 'Send to a device', 'Embed'],
}
const menu = useMenu<string[]>()
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Menu.Trigger
        v-for="(items, name) in sections"
        :key="name"
        class="demo-button"
        :handle="menu"
        :payload="items"
        open-on-hover
        :close-delay="150"
      >
        {{ name }}
      </Menu.Trigger>
    </div>

    <Menu.Root v-slot="{ payload }" :handle="menu">
      <Menu.Positioner class="demo-glides" :side-offset="6">
        <Menu.Popup class="demo-popup demo-resizes">
          <Menu.Viewport class="demo-slides">
            <Menu.Item v-for="item in payload" :key="item" class="demo-item">
              {{ item }}
            </Menu.Item>
          </Menu.Viewport>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>

<style>
.demo-glides {
  width: var(--positioner-width);
  height: var(--positioner-height);
  transition: translate 250ms;

  &[data-instant='trigger-change'] {
    transition: none;
  }
}

.demo-resizes {
  width: var(--popup-width, auto);
  height: var(--popup-height, auto);
  transition:
    width 250ms,
    height 250ms;
}

.demo-slides {
  --from: 40%;
  position: relative;
  height: 100%;
  overflow: clip;

  &[data-activation-direction~='left'] {
    --from: -40%;
  }
  & > * {
    width: max-content;
    padding: 5px;
    transition:
      translate 250ms,
      opacity 150ms;
  }
  & > [data-starting-style] {
    translate: var(--from);
    opacity: 0;
  }
  & > [data-ending-style] {
    translate: calc(var(--from) * -1);
    opacity: 0;
  }
}
</style>
