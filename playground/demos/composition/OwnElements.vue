<script setup lang="ts">
import { Button } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="demo-stage">
    <Menu.Root>
      <Menu.Trigger as-child>
        <Button class="demo-button">Account</Button>
      </Menu.Trigger>
      <Menu.Positioner :side-offset="6">
        <Menu.Popup as="ul" class="demo-popup demo-menu demo-fade">
          <Menu.Item v-slot="{ highlighted }" as="li" class="demo-item">
            Profile {{ highlighted ? '→' : '' }}
          </Menu.Item>
          <Menu.Item
            as="li"
            class="demo-item"
            :class-name="({ highlighted }) => ({ loud: highlighted })"
          >
            Billing
          </Menu.Item>
          <Menu.Item>
            <template #render="{ props }">
              <li class="demo-item" v-bind="props">
                Sign out
                <kbd>Ctrl Q</kbd>
              </li>
            </template>
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>

<style scoped>
.loud {
  font-weight: 700;
}
</style>
