<script setup lang="ts">
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
import '../theme.css'
import './tailwind.css'
</script>

<template>
  <MenuRoot>
    <MenuTrigger
      class="rounded-full border-0 bg-violet-700 px-5 py-2 [font:inherit] text-white data-popup-open:bg-violet-900"
    >
      Share
    </MenuTrigger>
    <MenuPositioner :side-offset="8">
      <MenuPopup
        class="w-44 origin-(--transform-origin) rounded-2xl bg-violet-950 p-2 text-sm text-white shadow-xl outline-none transition data-ending-style:scale-90 data-ending-style:opacity-0 data-starting-style:scale-90 data-starting-style:opacity-0"
      >
        <MenuItem
          v-for="name in ['Copy link', 'Email', 'Embed']"
          :key="name"
          class="cursor-default rounded-lg px-3 py-2 outline-none data-highlighted:bg-violet-700"
        >
          {{ name }}
        </MenuItem>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
</template>
