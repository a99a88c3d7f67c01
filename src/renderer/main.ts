import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppWindow from './app/AppWindow.vue';

createApp(AppWindow).use(createPinia()).mount('#app');
