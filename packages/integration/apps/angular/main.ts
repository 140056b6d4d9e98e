import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Photo } from './photo';

@Component({ selector: 'app-root', imports: [Photo], template: '<app-photo [src]="src" />' })
class App {
  readonly src = location.hash.slice(1);
}

void bootstrapApplication(App);
