// The part of PDF.js that the workbench uses.
interface Viewport {
  width: number;
  height: number;
}

export interface PdfDocument {
  numPages: number;
  getPage(number: number): Promise<{
    getViewport(options: { scale: number }): Viewport;
    render(options: { canvas: HTMLCanvasElement; viewport: Viewport }): { promise: Promise<void> };
  }>;
}

export const GlobalWorkerOptions: { workerSrc: string };

export function getDocument(source: {
  data: ArrayBuffer;
  stopAtErrors: boolean;
  maxImageSize: number;
  isEvalSupported: boolean;
  wasmUrl: string;
}): { promise: Promise<PdfDocument> };
