# language: pl
@card:utk/3.7 @finding:F87 @finding:F90
Funkcja: 3.7 Funkcje terminali dyspozytorskich
  Karta nie stawia własnego kryterium. Odsyła do programu prób, który opracowuje uprawniona jednostka.
  Sprawdza się więc tylko, czy zapisano, według czego badano terminal i z jakim wynikiem.
  Bez własnej kampanii ocenia się syntetyczną próbkę, która nie mówi nic o żadnej sieci.

  Scenariusz: Zapis prób terminali stacjonarnych
    Zakładając, że dostarczono wyniki kampanii pomiarowej

    * krok 1: program prób eksploatacyjnych
    Wtedy dla każdego terminala zapisano program prób eksploatacyjnych i jego wynik pozytywny
