import * as flamelet from 'flamelet';

document.body.style.margin = '0';
Object.assign(window, { flamelet });
