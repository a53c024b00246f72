<script setup lang="ts">
import { useMenu } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

interface Order {
  name: string
  sent: boolean
}

const orders = ref<Order[]>([
  { name: 'Marble plinth', sent: false },
  { name: 'Slate steps', sent: true },
  { name: 'Granite bench', sent: false },
])
const opened = ref<Order>()
const menu = useMenu<Order>()
</script>

<template>
  <div class="demo-stage">
    <table class="orders">
      <tbody>
        <tr v-for="order in orders" :key="order.name" @click="opened = order">
          <!-- This button is for keyboard users. Its click event bubbles to the row. -->
          <td>
            <button class="name">{{ order.name }}</button>
          </td>
          <td>{{ order.sent ? 'Sent' : 'Waiting' }}</td>
          <td>
            <Menu.Trigger
              class="demo-button"
              :handle="menu"
              :payload="order"
              :label="`Actions for ${order.name}`"
              @click.stop
            >
              ⋯
            </Menu.Trigger>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="demo-note" role="status">
      {{ opened ? `Opened ${opened.name}` : 'No order is open' }}
    </p>

    <!-- The menu is modal, so that no press reaches a row while the menu is open. -->
    <Menu.Root v-slot="{ payload }" :handle="menu" modal>
      <Menu.Positioner :side-offset="4" align="end">
        <Menu.Popup v-if="payload" class="demo-popup demo-menu demo-fade">
          <Menu.Item class="demo-item" @click="payload.sent = !payload.sent">
            Mark as {{ payload.sent ? 'waiting' : 'sent' }}
          </Menu.Item>
          <Menu.Item class="demo-item" @click="opened = payload">
            Open
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>

<style scoped>
.orders {
  width: min(100%, 340px);
  border-collapse: collapse;
  background: var(--demo-surface);
  font-size: 14px;

  tr {
    border: 1px solid var(--demo-line);
    cursor: pointer;
  }
  tr:hover {
    background: var(--demo-tint);
  }
  td {
    padding: 8px 12px;
  }
  td:last-child {
    text-align: end;
  }
  .demo-button {
    padding: 1px 9px;
  }
}
.name {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 500;
  cursor: inherit;
}
</style>
