from blockelim.cli import main

main()
