# Completion for bash and zsh. With teamwork on the PATH, source this file from ~/.bashrc or ~/.zshrc.
# shellcheck shell=bash
eval "$(teamwork completion)"
