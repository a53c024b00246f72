<script setup lang="ts">
import {
  MenuClear,
  MenuEmpty,
  MenuGroup,
  MenuGroupLabel,
  MenuInput,
  MenuItem,
  MenuList,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuSubmenuTrigger,
  MenuTrigger,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const regions = {
  Americas: ['Bogotá', 'Montréal', 'São Paulo'],
  Europe: ['Kraków', 'Málaga', 'Zürich'],
}
const office = ref('Zürich')
</script>

<template>
  <MenuRoot>
    <MenuTrigger class="button">Office: {{ office }}</MenuTrigger>
    <MenuPositioner :side-offset="6" align="start">
      <MenuPopup class="popup menu fade">
        <MenuInput
          class="input"
          aria-label="Filter offices"
          placeholder="Filter…"
          auto-highlight
        />
        <MenuClear class="clear">×</MenuClear>
        <MenuEmpty class="note" style="padding: 12px">No such office</MenuEmpty>
        <MenuList class="scrolls">
          <MenuGroup v-for="(cities, region) in regions" :key="region">
            <MenuGroupLabel class="label">{{ region }}</MenuGroupLabel>
            <MenuItem
              v-for="city in cities"
              :key="city"
              class="item"
              @click="office = city"
            >
              {{ city }}
            </MenuItem>
          </MenuGroup>
          <MenuRoot>
            <MenuSubmenuTrigger class="item">Remote</MenuSubmenuTrigger>
            <MenuPositioner :side-offset="4" :align-offset="-6">
              <MenuPopup class="popup menu fade">
                <MenuItem
                  v-for="place in ['At home', 'On the road']"
                  :key="place"
                  class="item"
                  @click="office = place"
                >
                  {{ place }}
                </MenuItem>
              </MenuPopup>
            </MenuPositioner>
          </MenuRoot>
        </MenuList>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
</template>

<style scoped>
.input {
  width: 100%;
  margin-bottom: 4px;
  padding-inline: 9px 30px;
  outline-offset: -2px;
}
.clear {
  position: absolute;
  inset: 10px 10px auto auto;
  width: 26px;
  height: 26px;
  border: 0;
  background: none;
  color: var(--muted);
  font-size: 18px;
  cursor: pointer;
}
</style>
