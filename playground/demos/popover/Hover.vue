<script setup lang="ts">
import * as Popover from 'plinth-vue/popover'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      Delivery: €24
      <Popover.Root open-on-hover :delay="200" :close-delay="100">
        <Popover.Trigger class="demo-button info" aria-label="About delivery">
          ?
        </Popover.Trigger>
        <Popover.Positioner side="top" :side-offset="10">
          <Popover.Popup class="demo-popup demo-card demo-fade">
            <Popover.Arrow class="demo-arrow" />
            <Popover.Description>
              Stone travels on a pallet, so delivery goes by weight. It is free
              above €500.
            </Popover.Description>
            <a class="demo-link" href="#/popover">See all rates</a>
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Root>
    </div>
  </div>
</template>

<style scoped>
.info {
  width: 26px;
  height: 26px;
  padding: 0;
  border-radius: 50%;
  font-size: 13px;
}
p {
  margin: 0 0 6px;
}
</style>
