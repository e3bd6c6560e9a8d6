package table

import "testing"

func TestWhereATableEnds(t *testing.T) {
	runExamples(t, []example{
		{"a line above the page's closing rule", `
			───────────────────────────────────
			 Fruit        Crates        Sacks
			───────────────────────────────────
			 Apple           120           11
			 Lime             30           15

			            Orchard report, part two
			───────────────────────────────────`, "Fruit|Crates|Sacks\nApple|120|11\nLime|30|15", "Orchard report, part two"},
		{"a value's second line, in a row with no upright rule", `
			┼───────────┼──────────────┼
			│ Field     │ Value        │
			┼───────────┼──────────────┼
			│ Name      │ Ann Ford     │
			┼───────────┼──────────────┼
			│ Street    │ Mill Lane    │
			┼───────────┼──────────────┼
			│             Riverton     │
			┼───────────┼──────────────┼
			│ Terms     │ Net 30       │
			┼───────────┼──────────────┼`, "Field|Value\nName|Ann Ford\nStreet|Mill Lane\n|Riverton\nTerms|Net 30", ""},
		{"a label with no amount below a total", `
			──────────────────────────────
			 Goods                   8.41
			──────────────────────────────
			 Tax                     0.59
			──────────────────────────────
			*Gross sum               9.00
			 Deposits paid
			──────────────────────────────
			 To pay                  9.00
			──────────────────────────────`, "Goods|8.41\nTax|0.59\nGross sum|9.00\nDeposits paid|\nTo pay|9.00", ""},
		{"sparse items below a boxed header", `
			┼─────┼────────────┼───────┼────────┼
			│ No  │ Item       │ Rate  │ Sum    │
			┼─────┼────────────┼───────┼────────┼
			  1     Turf          3.30    10.00
			        Green
			        In rolls

			  2     Steak         5.50    27.50
			        Fresh
			        In trays

			  3     Water         5.49    54.90`, "No|Item|Rate|Sum\n1|Turf Green In rolls|3.30|10.00\n2|Steak Fresh In trays|5.50|27.50\n3|Water|5.49|54.90", ""},
		{"a sentence between two ruled tables", `
			───────────────────────────────────
			 Fruit        Colour
			───────────────────────────────────
			 Apple        Red
			 Lime         Green
			───────────────────────────────────
			Nuts are sold by the sack instead.
			───────────────────────────────────
			 Nut          Shell
			───────────────────────────────────
			 Pecan        Thin
			 Brazil       Thick
			───────────────────────────────────`, fruit + "\n\nNut|Shell\nPecan|Thin\nBrazil|Thick", "Nuts are sold by the sack instead."},
		{"a caption in the margin", `
			                        Fruit    Crates   Sacks
			Table 2: Fruit          Apple       120      11
			that was sold in        Lime         30      15
			the last year           Plum          8       2
			                        Fig          14       6`,
			"Fruit|Crates|Sacks\nApple|120|11\nLime|30|15\nPlum|8|2\nFig|14|6", "Table 2: Fruit that was sold in the last year"},
		{"a caption in the right margin", `
			Fruit    Crates   Sacks       Table 2: Fruit
			Apple       120      11       that was sold in
			Lime         30      15       the last year
			Plum          8       2
			Fig          14       6`,
			"Fruit|Crates|Sacks\nApple|120|11\nLime|30|15\nPlum|8|2\nFig|14|6", "Table 2: Fruit that was sold in the last year"},
		{"a blank row under the header", `
			Fruit    Crates   Sacks


			Apple       120      11
			Lime         30      15
			Plum          8       2`, "Fruit|Crates|Sacks\nApple|120|11\nLime|30|15\nPlum|8|2", ""},
		{"labels outside the frame", `
			        ┼────────┼───────┼
			        │ Crates │ Sacks │
			        ┼────────┼───────┼
			Apple   │    120 │    11 │
			        ┼────────┼───────┼
			Lime    │     30 │    15 │
			        ┼────────┼───────┼
			Plum    │      8 │     2 │
			        ┼────────┼───────┼`, "|Crates|Sacks\nApple|120|11\nLime|30|15\nPlum|8|2", ""},
		{"items under a header of cells", `
			┼─────┼──────────────┼────────┼
			│ No  │ Item         │ Amount │
			┼─────┼──────────────┼────────┼
			  1     Crates          18,00


			        Made of pine

			  2     Sacks            4,50`, "No|Item|Amount\n1|Crates Made of pine|18,00\n2|Sacks|4,50", ""},
		{"only a header rule, over cells of many lines", `
			Code    Name       Remark
			────────────────────────────────────────
			A1      Apple      Keeps for a month in
			                   a cool and dark shed

			B2      Lime       Bruises easily

			C3      Plum       Ripens in one week of
			                   the late summer

			D4      Fig        Dries well`, `
			Code|Name|Remark
			A1|Apple|Keeps for a month in a cool and dark shed
			B2|Lime|Bruises easily
			C3|Plum|Ripens in one week of the late summer
			D4|Fig|Dries well`, ""},
		{"figures under right-aligned heads of many lines", `
			            Crates
			           sold in       Sacks
			          the last     left in
			Fruit         year    the shed
			Apple          120          11
			Lime            30          15
			Plum             8           2`, "Fruit|Crates sold in the last year|Sacks left in the shed\nApple|120|11\nLime|30|15\nPlum|8|2", ""},
		{"cells that are paragraphs", `
			────────────────────────────────────────────────────────────────────────
			Fruit   Farm   Harvest                        Weather
			────────────────────────────────────────────────────────────────────────
			Apple   Kent   It was smaller than in the     It rained for most of the
			               year before, and the prices    spring and then for all of



			Lime    Peru   It was as large as it had      The sun shone from May to
			               ever been in living memory     the end of the long autumn
			────────────────────────────────────────────────────────────────────────`, `
			Fruit|Farm|Harvest|Weather
			Apple|Kent|It was smaller than in the year before, and the prices|It rained for most of the spring and then for all of
			Lime|Peru|It was as large as it had ever been in living memory|The sun shone from May to the end of the long autumn`, ""},
		{"rows that go on after a blank", `
			────────────────────────
			Fruit    Crates   Sacks
			────────────────────────
			Apple       120      11

			Lime         30      15
			Plum          8       2
			Fig          14       6`, "Fruit|Crates|Sacks\nApple|120|11\nLime|30|15\nPlum|8|2\nFig|14|6", ""},
		{"one record", `
			Fruit     Picked     Crates    Sacks
			Apple     May           120       11`, "Fruit|Picked|Crates|Sacks\nApple|May|120|11", ""},
	})
}

func TestEntriesAndRows(t *testing.T) {
	runExamples(t, []example{
		{"amounts on the last line", `
			*Date      Details            Out       In
			 1 May     Water board      31.50
			           Corner bakery
			           Milltown          6.80
			 7 May     Oaken joinery
			           Wages for
			           April                    900.00
			           Garage           52.00`, `
			Date|Details|Out|In
			1 May|Water board|31.50|
			|Corner bakery Milltown|6.80|
			7 May|Oaken joinery Wages for April||900.00
			|Garage|52.00|`, ""},
		{"amounts on the first line", `
			*Date      Details            Out       In
			 1 May     Corner bakery     6.80
			           Milltown
			           Oaken joinery            900.00
			           Wages
			 7 May     Garage           52.00`, `
			Date|Details|Out|In
			1 May|Corner bakery Milltown|6.80|
			|Oaken joinery Wages||900.00
			7 May|Garage|52.00|`, ""},
		{"a rule after the second of some totals", `
			Tax          56,87
			Gross       529,87
			──────────────────
			Paid          0,00
			Due         529,87`, "Tax|56,87\nGross|529,87\nPaid|0,00\nDue|529,87", ""},
		{"several rows between two rules", `
			┼─────────┼──────────┼
			│ Fact    │ Value    │
			┼─────────┼──────────┼
			│ Owner   │ Ann Lee  │
			│ Farm    │ Hilltop  │
			│ Crop    │ Apples   │
			┼─────────┼──────────┼
			│ Soil    │ Clay     │
			┼─────────┼──────────┼
			│ Slope   │ South    │
			┼─────────┼──────────┼
			│ Water   │ Well     │
			┼─────────┼──────────┼`, "Fact|Value\nOwner|Ann Lee\nFarm|Hilltop\nCrop|Apples\nSoil|Clay\nSlope|South\nWater|Well", ""},
		{"ranges beside a centred label", `
			───────────────────────────────
			Fruit     Soil     Crates
			───────────────────────────────
			          Clay     10 to 20
			^Apple
			^         Sand     15 to 30
			Lime      Loam     5 to 8
			───────────────────────────────`, "Fruit|Soil|Crates\nApple|Clay|10 to 20\n|Sand|15 to 30\nLime|Loam|5 to 8", ""},
	})
}
