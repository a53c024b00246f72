<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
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
  <div class="demo-stage">
    <Menu.Root>
      <Menu.Trigger class="demo-button">Office: {{ office }}</Menu.Trigger>
      <Menu.Positioner :side-offset="6" align="start">
        <Menu.Popup class="demo-popup demo-menu demo-fade filtered">
          <Menu.Input
            class="demo-input"
            aria-label="Filter offices"
            placeholder="Filter…"
            auto-highlight
          />
          <Menu.Clear class="clear">×</Menu.Clear>
          <Menu.Empty class="demo-note" style="padding: 12px">
            No such office
          </Menu.Empty>
          <Menu.List class="demo-scrolls">
            <Menu.Group v-for="(cities, region) in regions" :key="region">
              <Menu.GroupLabel class="demo-label">{{ region }}</Menu.GroupLabel>
              <Menu.Item
                v-for="city in cities"
                :key="city"
                class="demo-item"
                @click="office = city"
              >
                {{ city }}
              </Menu.Item>
            </Menu.Group>
            <Menu.Root>
              <Menu.SubmenuTrigger class="demo-item">
                Remote
              </Menu.SubmenuTrigger>
              <Menu.Positioner :side-offset="4" :align-offset="-6">
                <Menu.Popup class="demo-popup demo-menu demo-fade">
                  <Menu.Item
                    v-for="place in ['At home', 'On the road']"
                    :key="place"
                    class="demo-item"
                    @click="office = place"
                  >
                    {{ place }}
                  </Menu.Item>
                </Menu.Popup>
              </Menu.Positioner>
            </Menu.Root>
          </Menu.List>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>

<style scoped>
.demo-input {
  width: 100%;
  margin-bottom: 4px;
  padding-inline: 9px 30px;
  outline-offset: -2px;
}
.filtered {
  position: relative;
}
.clear {
  position: absolute;
  inset: 10px 10px auto auto;
  width: 26px;
  height: 26px;
  border: 0;
  background: none;
  color: var(--demo-muted);
  font-size: 18px;
  cursor: pointer;
}
</style>
